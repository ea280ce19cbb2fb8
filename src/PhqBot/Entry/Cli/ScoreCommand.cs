using System.CommandLine;
using PhqBot.Common.Settings;
using PhqBot.Edges.Files;

namespace PhqBot.Entry.Cli;

internal static class ScoreCommand
{
    public static Command Create()
    {
        var file = new Argument<string>("FILE")
        {
            Description = "A CSV or Excel file with one form in each row, or - for standard input.",
        };
        var instrument = new Option<string>("--instrument")
        {
            Description = "The questionnaire, such as phq-9 or gad-7.",
            Required = true,
        };
        var items = new Option<string>("--items")
        {
            Description = "The item columns in order, as a,b,c or first..last. Usual names are found without it.",
        };
        var missing = new Option<string[]>("--missing")
        {
            Description = "Values that mean \"no answer\", such as 7,9.",
        };
        var codedFrom = new Option<int?>("--coded-from")
        {
            Description = "The number that the file gives the first option.",
        }.AcceptOnlyFromAmong("0", "1");
        var sheet = new Option<string>("--sheet") { Description = "The sheet to score, if several hold forms." };
        var summary = new Option<bool>("--summary")
        {
            Description = "Print n, mean, SD, Cronbach's alpha and the band counts instead of the rows.",
        };
        var command = new Command(
            "score",
            "Score a file of filled forms, and print its rows as CSV with the results added."
        )
        {
            file,
            instrument,
            items,
            missing,
            codedFrom,
            sheet,
            summary,
        };
        command.SetAction(given =>
        {
            var catalog = DataFolder.From(SettingsSources.Read()).LoadCatalog();
            var chosen = catalog.ChooseInstrument(given.GetRequiredValue(instrument));
            Run(
                given.GetRequiredValue(file),
                new FileScorer(catalog, chosen, Console.Error)
                {
                    Items = given.GetValue(items),
                    MissingCodes = [.. (given.GetValue(missing) ?? []).SelectMany(list => list.Split(','))],
                    CodedFrom = given.GetValue(codedFrom),
                    Sheet = given.GetValue(sheet),
                    SummaryOnly = given.GetValue(summary),
                }
            );
        });
        return command;
    }

    private static void Run(string path, FileScorer scorer)
    {
        using var input = TableFile.Open(path);
        using var output = Console.OpenStandardOutput();
        try
        {
            scorer.Run(input, output);
        }
        catch (IOException fault)
        {
            throw new UserException($"Scoring stopped, so any output is incomplete: {fault.Message}");
        }
    }
}
