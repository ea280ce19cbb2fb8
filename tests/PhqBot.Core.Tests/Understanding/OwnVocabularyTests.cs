using PhqBot.Core.Content;
using PhqBot.Core.Instruments;
using PhqBot.Core.Understanding;

namespace PhqBot.Core.Tests.Understanding;

public class OwnVocabularyTests
{
    private const string Path = "locales/en/vocabulary/clinic.yaml";

    [Fact]
    public void A_clinic_adds_phrases_and_overrules_ours()
    {
        var reader = new Reader(
            Catalog.Load([new(Path, "frequency:\n  sure:\n    3: (all|most) the livelong $day, usually")])
        );
        Assert.All(["all the livelong night", "usually", "every day"], reply =>
            Assert.True(reader.Read(reply, Asked.Question("phq2")) is { Kind: ReadingKind.Answer, Value: 3 })
        );
    }

    [Theory]
    [InlineData("words:\n  filer: innit", "line 2: 'filer' is not known")]
    [InlineData("frequency:\n  sure:\n    4: aye", "line 3: expected a number from 0 to 3")]
    [InlineData("words:\n  filler:\n    - fine\n    - (a, b)", "line 4: '(a' has a '(' that is not closed")]
    [InlineData("words:\n  filler: $nope", "line 2: there is no set called 'nope'")]
    public void A_broken_file_is_named_with_its_line(string text, string problem) =>
        Assert.Contains(
            $"{Path}, {problem}",
            Assert.Throws<ContentException>(() => new Reader(Catalog.Load([new(Path, text)]))).Message,
            StringComparison.Ordinal
        );

    [Fact]
    public void A_language_with_no_vocabulary_is_read_by_its_texts()
    {
        var english = Catalog.BuiltIn.Locale("en");
        Dictionary<string, string> french = new()
        {
            ["language.name"] = "Français",
            ["buttons.yes"] = "Oui",
            ["buttons.skip"] = "Passer",
            ["options.several-days"] = "Plusieurs jours",
        };
        var texts = english.Keys.Select(key =>
            $"{key}: '{french.GetValueOrDefault(key, english.Find(key)!).Replace("'", "''", StringComparison.Ordinal)}'"
        );
        var catalog = Catalog.Load([new("locales/fr/texts/all.yaml", string.Join('\n', texts))]);
        var reader = new Reader(catalog);
        var item = new Question.Item(catalog.Instrument("phq-9"), 0);

        Assert.True(
            reader.Read("plusieurs jours !", item, "fr") is { Kind: ReadingKind.Answer, Value: 1, InOwnWords: false }
        );
        Assert.True(reader.Read("oui", new Question.YesNo()) is { Kind: ReadingKind.Answer, Value: 1, Language: "fr" });
        Assert.True(reader.Read("francais", item) is { Command: Command.Language, Language: "fr" });
        Assert.Equal(Command.Skip, reader.Read("Passer", item, "fr").Command);
    }

    [Theory]
    [InlineData("5", 5)]
    [InlineData("I'd say four", 4)]
    [InlineData("no", 1)]
    [InlineData("2-4 times a month", 3)]
    [InlineData("Monthly, or less", 2)]
    [InlineData("6", null)]
    [InlineData("every day", null)]
    [InlineData("3 days", null)]
    [InlineData("not at all", null)]
    [InlineData("I don't", null)]
    public void Another_scale_is_read_by_number_and_label_alone(string reply, int? value)
    {
        string[] labels = ["Yes", "No", "Monthly, or less", "2-4 times a month", "Weekly", "Help"];
        var instrument = Catalog.BuiltIn.Instrument("phq-2") with
        {
            AsksFrequency = false,
            Options =
            [
                .. labels.Select(label => new AnswerOption(
                    new Wording(new Dictionary<string, string> { ["en"] = label }),
                    null
                )),
            ],
        };

        var reading = Asked.Reader.Read(reply, new Question.Item(instrument, 0));
        Assert.Equal(value, reading.Kind == ReadingKind.Answer ? reading.Value : null);
    }
}
