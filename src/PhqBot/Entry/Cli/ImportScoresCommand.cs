using System.CommandLine;
using PhqBot.Core.Content;
using PhqBot.Edges.Files;
using PhqBot.Entry.Hosting;

namespace PhqBot.Entry.Cli;

internal static class ImportScoresCommand
{
    public static Command Create()
    {
        var instrument = new Option<string>("--instrument")
        {
            Description = "The questionnaire whose scores to import, such as phq-9.",
            Required = true,
        };
        var items = new Option<string>("--items")
        {
            Description = "The item columns, if their names are unusual: a,b,c or first..last.",
        };
        var missing = new Option<string>("--missing")
        {
            Description = "Item values that mean \"no answer\", such as 7,9.",
        };
        var codedFrom = new Option<int?>("--coded-from")
        {
            Description = "The number that the file gives an item's first option.",
        }.AcceptOnlyFromAmong("0", "1");
        var command = new Command(
            "import-scores",
            "Put past scores on patients' records. They raise no alerts and are sent nowhere."
        )
        {
            instrument,
            items,
            missing,
            codedFrom,
        };
        return ImportCommand.Create(command, (app, file, options, given) =>
        {
            var catalog = app.Get<Catalog>();
            var id = given.GetRequiredValue(instrument);
            return app.Get<ScoreImport>()
                .RunAsync(
                    file,
                    catalog.ChooseInstrument(id),
                    options with
                    {
                        Items = given.GetValue(items),
                        MissingCodes = given.GetValue(missing)?.Split(',') ?? [],
                        CodedFrom = given.GetValue(codedFrom),
                    }
                );
        });
    }
}
