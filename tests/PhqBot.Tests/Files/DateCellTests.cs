using PhqBot.Edges.Files;

namespace PhqBot.Tests.Files;

public class DateCellTests
{
    [Theory]
    [InlineData("2024-03-21")]
    [InlineData("2024/3/21")]
    [InlineData("20240321")]
    [InlineData("21.03.2024")]
    [InlineData("3/21/2024")]
    [InlineData("March 21st, 2024")]
    [InlineData("21MAR2024")]
    [InlineData("21 de marzo de 2024")]
    public void A_date_with_one_reading_is_read(string text) =>
        Assert.Equal(new(new DateOnly(2024, 3, 21)), DateCell.Read(new(text)));

    [Theory]
    [InlineData("2024-03-21T14:05:00", null)]
    [InlineData("3/21/2024 2:05 PM", null)]
    [InlineData("2024-03-21T14:05:00.000Z", 0)]
    [InlineData("2024-03-21 14:05-03:30", -210)]
    public void A_time_and_an_offset_are_kept(string text, int? minutes) =>
        Assert.Equal(
            new(new(2024, 3, 21), new(14, 5), minutes is null ? null : TimeSpan.FromMinutes(minutes.Value)),
            DateCell.Read(new(text))
        );

    [Fact]
    public void A_date_with_two_readings_needs_the_order()
    {
        Assert.Contains("2024-02-01 or 2024-01-02", DateCell.Read(new("01/02/2024")).Fault);
        Assert.Equal(new DateOnly(2024, 2, 1), DateCell.Read(new("01/02/2024"), DateOrder.DayFirst).Date);
        Assert.Equal(new DateOnly(2024, 1, 2), DateCell.Read(new("01/02/2024"), DateOrder.MonthFirst).Date);
        Assert.NotNull(DateCell.Read(new("21/03/2024"), DateOrder.MonthFirst).Fault);
    }

    [Theory]
    [InlineData("2023-02-29")]
    [InlineData("3/21/24")]
    [InlineData("45372")]
    [InlineData("March 2024")]
    [InlineData("2024-03-21 25:00")]
    [InlineData("2024-03-21T14:05+19:00")]
    public void Anything_else_is_named(string text) => Assert.StartsWith($"\"{text}\"", DateCell.Read(new(text)).Fault);
}
