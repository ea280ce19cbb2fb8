using System.CommandLine;
using System.Globalization;
using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization;
using PhqBot.Common.Settings;
using PhqBot.Core.Content;
using PhqBot.Core.Dialog;
using PhqBot.Core.Instruments;
using PhqBot.Core.Understanding;
using Command = System.CommandLine.Command;

namespace PhqBot.Entry.Cli;

/// <summary><c>phqbot read</c>: shows how replies are read, with the reader that conversations use.</summary>
internal static class ReadCommand
{
    private static readonly JsonSerializerOptions Json = new(JsonSerializerDefaults.Web)
    {
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingDefault,
        Converters = { new JsonStringEnumConverter(JsonNamingPolicy.KebabCaseLower) },
    };

    public static Command Create()
    {
        var language = new Option<string>("--language")
        {
            Description = "The conversation's language.",
            DefaultValueFactory = _ => Catalog.DefaultLanguage,
        };
        var instrument = new Option<string>("--instrument")
        {
            Description = "The questionnaire.",
            DefaultValueFactory = _ => "phq-9",
        };
        var item = new Option<string>("--item")
        {
            Description = "The open question: an item's number, difficulty, yes-no, right-now or none.",
            DefaultValueFactory = _ => "1",
        };
        var command = new Command(
            "read",
            "Reads a reply from each line of standard input and prints its meaning as a line of JSON."
        )
        {
            language,
            instrument,
            item,
        };
        command.SetAction(given =>
            Run(given.GetRequiredValue(language), given.GetRequiredValue(instrument), given.GetRequiredValue(item))
        );
        return command;
    }

    private static void Run(string language, string instrumentId, string item)
    {
        var catalog = DataFolder.From(SettingsSources.Read()).LoadCatalog();
        var locale = catalog.ChooseLanguage(language);
        var instrument = catalog.ChooseInstrument(instrumentId);
        var question = QuestionOf(instrument, item);
        var reader = new Reader(catalog);

        using var input = new StreamReader(
            Console.OpenStandardInput(),
            Encoding.UTF8,
            detectEncodingFromByteOrderMarks: true
        );
        foreach (var line in LinesOf(input))
        {
            Console.Out.Write(
                JsonSerializer.Serialize(Line.Of(reader.Read(line, question, locale.Language)), Json) + "\n"
            );
        }
    }

    private static Question QuestionOf(Instrument instrument, string item) =>
        item.ToLowerInvariant() switch
        {
            "difficulty" => instrument.Difficulty is null
                ? throw new UserException($"The {instrument.Name} has no difficulty question.")
                : new Question.Difficulty(instrument),
            "yes-no" => new Question.YesNo(),
            "right-now" => new Question.RightNow(),
            "none" => new Question.None(),
            _ => int.TryParse(item, NumberStyles.None, CultureInfo.InvariantCulture, out var number)
            && number >= 1
            && number <= instrument.Items.Count
                ? new Question.Item(instrument, number - 1)
                : throw new UserException(
                    $"The {instrument.Name} has no item '{item}'. Give a number from 1 to {instrument.Items.Count}, or difficulty, yes-no, right-now or none."
                ),
        };

    /// <summary>Unlike <see cref="TextReader.ReadLine"/>, a lone carriage return ends nothing, so output lines match what <c>wc -l</c> counts.</summary>
    private static IEnumerable<string> LinesOf(TextReader input)
    {
        var line = new StringBuilder();
        for (var next = input.Read(); next >= 0; next = input.Read())
        {
            if (next == '\n')
            {
                yield return line.ToString().TrimEnd('\r');
                line.Clear();
            }
            else
            {
                line.Append((char)next);
            }
        }

        if (line.Length > 0)
        {
            yield return line.ToString();
        }
    }

    private sealed record Line(
        [property: JsonIgnore(Condition = JsonIgnoreCondition.Never)] ReadingKind Kind,
        [property: JsonIgnore(Condition = JsonIgnoreCondition.Never)] int? Value,
        [property: JsonIgnore(Condition = JsonIgnoreCondition.Never)] RiskLevel Risk,
        string Priority,
        string? RiskWords,
        Core.Understanding.Command? Command,
        string? Language,
        string? Instrument,
        bool MayBeAboveZero,
        bool HasUnreadWords
    )
    {
        public static Line Of(Reading reading) =>
            new(
                reading.Kind,
                reading.Value,
                reading.Risk.Level,
                DangerTable.PriorityOf(reading.Risk.Dangers)?.Name() ?? "none",
                reading.Risk.Level == RiskLevel.None ? null : reading.Risk.Words,
                reading.Command,
                reading.Language,
                reading.Instrument,
                reading.MayBeAboveZero,
                reading.HasUnreadWords
            );
    }
}
