using PhqBot.Core.Content;
using PhqBot.Core.Understanding;

namespace PhqBot.Core.Tests.Understanding;

public class RevisionReadingTests
{
    [Theory]
    [InlineData("question 1 was actually 3", 1, 3)]
    [InlineData("change #4 to 2", 4, 2)]
    [InlineData("can you change question 5 from 2 to 1", 5, 1)]
    [InlineData("the first one should be several days", 1, 1)]
    [InlineData("oops I meant 2 for q3", 3, 2)]
    [InlineData("wait what about the death one, thats every day", 9, 3)]
    [InlineData("the sleep question is more like 2", 3, 2)]
    [InlineData("the one about eating should have been not at all", 5, 0)]
    [InlineData("la pregunta 2 era 3", 2, 3)]
    [InlineData("cambie la 4 a 2", 4, 2)]
    [InlineData("perdón, la primera debería ser varios días", 1, 1)]
    [InlineData("la del sueño es a veces", 3, 1)]
    public void An_item_is_named_with_its_new_answer(string message, int number, int value)
    {
        var revision = RevisionIn(message);
        Assert.Equal((number - 1, value), (revision?.Index, revision?.Reading.Value));
    }

    [Theory]
    [InlineData("la de la muerte", 9)]
    [InlineData("can I go back to question 2?", 2)]
    [InlineData("change #4", 4)]
    [InlineData("question 1 was 2 and question 9 was 1", 9)]
    public void An_item_named_without_one_clear_answer_is_unclear(string message, int number)
    {
        var revision = RevisionIn(message);
        Assert.Equal((number - 1, ReadingKind.Unclear), (revision?.Index, revision?.Reading.Kind));
    }

    [Theory]
    [InlineData("the first one|number 2|#1|la primera|la 2|actually the second one|change it to number 2")]
    [InlineData("number 2, more than half the days|number 3 is my answer|I'd go for the first one|la 2 por favor")]
    [InlineData("I sleep one hour a night|I can't sleep most nights|the first week was bad|question 12 was 3|2")]
    public void An_option_or_a_plain_answer_names_no_item(string messages) =>
        Assert.All(messages.Split('|'), message => Assert.Null(RevisionIn(message)));

    private static Revision? RevisionIn(string message) =>
        Asked.Reader.RevisionIn(message, Catalog.BuiltIn.Instrument("phq-9"), "en");
}
