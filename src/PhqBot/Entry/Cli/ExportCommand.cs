using System.CommandLine;
using PhqBot.Common.Settings;
using PhqBot.Edges.Files;
using PhqBot.Entry.Hosting;

namespace PhqBot.Entry.Cli;

internal static class ExportCommand
{
    public static Command Create()
    {
        var from = new Option<string>("--from")
        {
            Description = "The first day, such as 2027-01-01, in the clinic's time zone.",
        };
        var to = new Option<string>("--to") { Description = "The last day, which is included." };
        var withoutNames = new Option<bool>("--without-names")
        {
            Description = "Leave out names, record numbers, contact details and free text.",
        };
        var output = new Option<string>("--output")
        {
            Description = "A new file to write, which only you can read. Default: standard output.",
        };
        var command = new Command("export", "Write screenings as CSV.") { from, to, withoutNames, output };
        command.SetAction(
            (given, _) =>
            {
                var request = new ExportRequest(Day(from), Day(to), given.GetValue(withoutNames));
                request.Check();
                return CommandLine.WithClinicAsync(app =>
                    WriteAsync(app.Get<ScreeningExport>(), request, given.GetValue(output))
                );

                DateOnly? Day(Option<string> option) =>
                    DateCell.Read(new(given.GetValue(option) ?? "")) is { Fault: null } day
                        ? day.Date
                        : throw new UserException($"{option.Name} must be a date such as 2027-01-31.");
            }
        );
        return command;
    }

    private static async Task WriteAsync(ScreeningExport export, ExportRequest request, string? path)
    {
        try
        {
            await using var output = path is null
                ? Console.OpenStandardOutput()
                : DataFolder.OpenPrivate(path, FileMode.CreateNew);
            var count = await export.WriteAsync(output, request, CommandLine.Actor, byteOrderMark: path is not null);
            await output.FlushAsync();
            await Console.Error.WriteLineAsync($"Exported {ImportReport.Count(count, "screening")}.");
        }
        catch (Exception fault)
            when (fault is IOException or UnauthorizedAccessException || (fault is ArgumentException && path is ""))
        {
            throw new UserException($"The export was not finished: {fault.Message}");
        }
    }
}
