using PhqBot.Common;
using PhqBot.Core.Content;
using PhqBot.Edges.Files;

namespace PhqBot.Tests.Files;

public class AnswerCellsTests
{
    private static AnswerCells Cells(int codedFrom = 0, string missing = "7") =>
        new(Catalog.BuiltIn.Instrument("phq-9"), [missing, "Refused"], codedFrom);

    [Theory]
    [InlineData(0, "0", "0.0", "0,0", "5.397605e-79", "Not at all", "NINGUN DIA", "0 = Ningún día")]
    [InlineData(
        2,
        "2",
        "2.0",
        "2,00",
        "２",
        "02",
        "2 - More than half the days",
        "More than half the days (2)",
        "2, Más de la mitad de los días"
    )]
    [InlineData(2, "1,2", "1/2", "2 / 1", "1-2", "1 or 2", "1 y 2", "1, 2", "Several days, More than half the days")]
    [InlineData(null, "", "NA", "n/a", "NaN", ".", "#NULL!", "7", "7.0", "7,0", "refused", "0/2", "1,3", "1,2,3")]
    public void Spellings_of_an_answer(int? value, params string[] spellings) =>
        Assert.All(spellings, text =>
            Assert.Equal((value, null), Cells().Read(new(text)) is var answer ? (answer.Value, answer.Fault) : default)
        );

    [Theory]
    [InlineData("outside 0-3", "4", "9", "-1", "12", "45293")]
    [InlineData("is a date", "2-Jan", "Feb-03", "1/2/2024", "01/02", "02-ene", "2024-01-02")]
    [InlineData("decimal comma", "2,0", "3,0")]
    [InlineData(
        "not an answer",
        "1.2",
        "1,5",
        "2?",
        "about 2",
        "None",
        "inf",
        "#DIV/0!",
        "3 - More than half the days",
        "1, Not at all",
        "1/",
        "several days?? 2"
    )]
    public void What_is_unclear_is_named(string why, params string[] spellings) => Assert.All(spellings, text =>
        {
            Assert.Null(Cells().Read(new(text)).Value);
            Assert.Contains(why, Cells().Read(new(text)).Fault);
        });

    [Fact]
    public void An_excel_date_is_named() =>
        Assert.Contains("is a date", Cells().Read(new("01:02:00", CellKind.Date)).Fault);

    [Fact]
    public void Coding_from_one_moves_numbers_but_not_words()
    {
        int?[] values =
        [
            .. new[] { "1", "4", "3/4", "Several days", "2 - Several days", "0" }.Select(text =>
                Cells(codedFrom: 1).Read(new(text)).Value
            ),
        ];
        Assert.Equal([0, 3, 3, 1, 1, null], values);
    }

    [Fact]
    public void An_answer_cannot_be_a_missing_code() => Assert.Throws<UserException>(() => Cells(missing: "3"));
}
