using System.CommandLine;
using PhqBot.Common.Settings;
using PhqBot.Core.Dialog;
using PhqBot.Features.Conversations;
using Spectre.Console;

namespace PhqBot.Entry.Cli;

internal static class ChatCommand
{
    public static Command Create()
    {
        var language = new Option<string>("--language") { Description = "en or es." };
        var instrument = new Option<string>("--instrument") { Description = "phq-9, phq-8, gad-7, phq-2 or gad-2." };
        var command = new Command("chat", "Try a screening in the terminal. Nothing is stored.")
        {
            language,
            instrument,
        };
        command.SetAction(async parsed =>
        {
            var configuration = SettingsSources.Read();
            var catalog = DataFolder.From(configuration).LoadCatalog();
            var settings = await SettingsStore.InForceAsync(configuration);
            var tag = parsed.GetValue(language);
            var id = parsed.GetValue(instrument);
            settings.Screening.Instrument = id is null
                ? settings.Screening.Instrument
                : catalog.ChooseInstrument(id).Id;
            Talk(
                ScreenerFactory.For(catalog, settings, archive: null),
                tag is null ? null : catalog.ChooseLanguage(tag).Language
            );
        });
        return command;
    }

    private static void Talk(Screener screener, string? language)
    {
        Console.Error.WriteLine("This is a trial: nothing is stored, and nobody is told, whatever the bot says.");
        var state = new DialogState();
        for (Input? input = new Input.Open(); input is not null; input = Listen())
        {
            var outcome = screener.Respond(
                state,
                input,
                new(DateTimeOffset.UtcNow, Guid.NewGuid()) { IsSms = true, LanguageHint = language }
            );
            state = outcome.State;
            Show(outcome.Reply);
            if (state.Stage == Stage.Idle || state.OptOut != OptOut.None)
            {
                return;
            }
        }
    }

    private static Input.Message? Listen()
    {
        Console.Write(Console.IsInputRedirected ? "" : "> ");
        return Console.ReadLine() is { } line ? new(line) : null;
    }

    private static void Show(Reply? reply)
    {
        if (reply is null)
        {
            return;
        }

        if (Console.IsOutputRedirected)
        {
            Console.WriteLine(reply.Text + Environment.NewLine);
        }
        else
        {
            AnsiConsole.Write(
                new Panel(new Text(reply.Text)).RoundedBorder().BorderColor(reply.IsSafety ? Color.Red : Color.Grey)
            );
        }
    }
}
