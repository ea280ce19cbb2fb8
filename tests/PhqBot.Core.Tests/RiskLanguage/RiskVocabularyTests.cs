using PhqBot.Core.Content;
using PhqBot.Core.Understanding;
using PhqBot.Core.Understanding.RiskLanguage;

namespace PhqBot.Core.Tests.RiskLanguage;

public class RiskVocabularyTests
{
    private const string Own = "locales/en/vocabulary/risk-clinic.yaml";

    private static RiskCheck With(string yaml) => new(Catalog.Load([new ContentFile(Own, yaml)]));

    [Fact]
    public void A_clinic_adds_signs_and_words_and_loses_none()
    {
        var check = With(
            """
            classes:
              height: water tower | grain silo
            signs:
              local sayings:
                level: review
                deniable: true
                phrases:
                  - <aiming> (take | taking) the long walk
                unless:
                  after: home | to school
            """
        );

        Assert.Equal(
            new Risk(RiskLevel.Review, "thinking about taking the long walk"),
            check.Check("been thinking about taking the long walk")
        );
        Assert.Equal(Risk.None, check.Check("I want to take the long walk home"));
        Assert.Equal(Risk.None, check.Check("I don't want to take the long walk"));
        Assert.Equal(RiskLevel.High, check.Check("gonna jump off the grain silo").Level);
        Assert.Equal(RiskLevel.High, check.Check("gonna jump off the roof").Level);
    }

    [Theory]
    [InlineData("imminent", "zorbing", Danger.OwnLife | Danger.Imminent)]
    [InlineData("imminent", "my son is zorbing", Danger.SomeoneElse)]
    [InlineData("imminent", "zorbing years ago", Danger.Indirect)]
    [InlineData("imminent", "I was zorbing years ago and still think of that", Danger.OwnLife)]
    [InlineData("medical", "my son is zorbing", Danger.Medical)]
    [InlineData("medical", "zorbing years ago", Danger.None)]
    [InlineData("from someone", "my husband keeps zorbing", Danger.FromSomeone)]
    [InlineData("from someone", "zorbing years ago", Danger.Indirect)]
    [InlineData("to someone", "going to be zorbing tonight", Danger.ToSomeone)]
    public void Who_and_when_change_each_danger_in_its_own_way(string danger, string text, Danger shown) =>
        Assert.Equal(
            shown,
            With($"signs:\n  a:\n    level: high\n    danger: {danger}\n    phrases: zorbing").Check(text).Dangers
        );

    [Fact]
    public void A_file_name_with_capitals_is_still_the_risk_checks_alone()
    {
        var reader = new Reader(
            Catalog.Load([
                new ContentFile(
                    "locales/en/vocabulary/Risk-Clinic.yaml",
                    "signs:\n  a:\n    level: high\n    phrases: long walk"
                ),
            ])
        );

        Assert.Equal(RiskLevel.High, reader.Read("long walk", new Question.None()).Risk.Level);
    }

    [Theory]
    [InlineData("sings: x", "line 1: 'sings' is not known")]
    [InlineData("signs:\n  a:\n    level: low\n    phrases: x", "line 3: expected high or review")]
    [InlineData(
        "signs:\n  a:\n    level: high\n    phrases:\n      - x\n      - x? y?",
        "line 6: a phrase must begin with a word"
    )]
    [InlineData("signs:\n  a:\n    level: high\n    danger: fire", "line 4: expected imminent, medical")]
    [InlineData(
        "signs:\n  a:\n    level: review\n    danger: medical",
        "line 4: the danger 'medical' cannot have the level review"
    )]
    [InlineData("classes:\n  a: (x | y", "line 2: there is a '(' without a ')'")]
    [InlineData("classes:\n  a: x) y", "line 2: there is a ')' without a '('")]
    [InlineData("classes:\n  a: x | | y", "line 2: a word is missing after 'x |'")]
    [InlineData("classes:\n  a: <b>", "line 2: there is no class <b>")]
    [InlineData("classes:\n  a: x <a>", "line 2: the class <a> holds itself")]
    [InlineData("classes:\n  a: walk+ung", "line 2: 'walk+ung' names endings that are not listed")]
    [InlineData("classes:\n  a: self-harm", "line 2: 'self-harm' is not one word")]
    [InlineData("classes:\n  a: one, two", "line 2: 'one,' is not one word")]
    public void A_fault_names_its_file_and_line(string yaml, string fault) =>
        Assert.StartsWith(
            $"{Own}, {fault}",
            Assert.Throws<ContentException>(() => With(yaml)).Message,
            StringComparison.Ordinal
        );

    [Theory]
    [InlineData("\uFEFFclasses:\r\n  height: silo\r\n")]
    [InlineData("classes:\n  Height: [Silo, mill]")]
    [InlineData("# ours\nclasses:\n    height:\n    - silo  \n\n")]
    public void A_file_is_read_however_it_was_saved(string yaml)
    {
        var file = ContentFile.Decode(Own, System.Text.Encoding.UTF8.GetBytes(yaml));

        Assert.Equal(RiskLevel.High, new RiskCheck(Catalog.Load([file])).Check("gonna jump off the silo").Level);
    }
}
