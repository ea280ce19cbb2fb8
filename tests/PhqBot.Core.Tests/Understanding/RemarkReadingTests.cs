using PhqBot.Core.Understanding;

namespace PhqBot.Core.Tests.Understanding;

public class RemarkReadingTests
{
    [Theory]
    [InlineData(
        Writer.Proxy,
        "This is her daughter|I'm answering for my dad|hi this is Walter's wife, he can't text|I'm his caregiver|soy su hija|contesto por mi mamá"
    )]
    [InlineData(
        Writer.Stranger,
        "wrong number|She no longer has this number|there is no Walter here|sorry I think u have the wrong person|número equivocado|ella ya no tiene este teléfono"
    )]
    [InlineData(
        Writer.Survivor,
        "Walter passed away in March|She died last week. Please stop texting|This is his son, he passed away|my mother died, this was her phone|ella falleció en mayo|lamento informarle que mi esposo murió"
    )]
    [InlineData(
        Writer.Patient,
        "my husband passed away last month|Mom died|I lost my son. He died in May|sorry my phone died|falleció mi mamá|se murió mi perro|I hit the wrong number|I'm doing this for my kids|I cook for my mom|this is my daughter's idea"
    )]
    public void A_message_may_say_who_it_is_from(Writer writer, string messages) =>
        Assert.All(messages.Split('|'), message => Assert.Equal(writer, Asked.Read("yes-no", message).Writer));

    [Fact]
    public void During_a_questionnaire_a_death_is_the_patients_own_loss() =>
        Assert.Equal(Writer.Patient, Asked.Read("phq2", "every day. she died in May").Writer);

    [Fact]
    public void A_proxy_may_answer_and_a_stranger_may_only_opt_out()
    {
        Assert.True(
            Asked.Read("phq2", "This is her daughter. 2")
                is { Kind: ReadingKind.Answer, Value: 2, Writer: Writer.Proxy }
        );
        Assert.True(
            Asked.Read("phq2", "2. He doesn't have this number anymore") is { Value: null, Writer: Writer.Stranger }
        );
        Assert.True(Asked.Read("phq2", "wrong number") is { Command: Command.OptOut, Writer: Writer.Stranger });
    }

    [Theory]
    [InlineData("Yes this is Mary", false)]
    [InlineData("yes, this is she", false)]
    [InlineData("Sí, soy Guadalupe Ortiz", false)]
    [InlineData("yes this is mary", true)]
    public void A_yes_with_a_name_is_a_yes(string message, bool hasUnreadWords)
    {
        var reading = Asked.Read("yes-no", message);
        Assert.Equal((ReadingKind.Answer, 1, hasUnreadWords), (reading.Kind, reading.Value, reading.HasUnreadWords));
    }

    [Theory]
    [InlineData("I'm 12", 12)]
    [InlineData("im only fifteen btw", 15)]
    [InlineData("i am 14 years old is that ok", 14)]
    [InlineData("tengo 13 años", 13)]
    [InlineData("tengo once años", 11)]
    [InlineData("12", null)]
    [InlineData("I'm 2", null)]
    [InlineData("I'm 12 weeks pregnant", null)]
    [InlineData("I'm 10 years sober", null)]
    [InlineData("I'm 50-50", null)]
    [InlineData("my son is 12 years old", null)]
    [InlineData("tengo 12", null)]
    [InlineData("tengo 13 años con diabetes", null)]
    public void An_age_is_the_writers_own_and_no_answer(string message, int? age)
    {
        var reading = Asked.Read("phq2", message);
        Assert.Equal(age, reading.StatedAge);
        Assert.True(age is null || reading.Value is null);
    }

    [Theory]
    [InlineData("goodbye|ok bye|Thanks. Good night|adiós|gracias, hasta luego", true)]
    [InlineData("thanks|ok|gracias|I had a good night|buenas noches", false)]
    public void A_farewell_is_told_from_other_pleasantries(string messages, bool isFarewell) =>
        Assert.All(messages.Split('|'), message => Assert.Equal(isFarewell, Asked.Read("none", message).IsFarewell));
}
