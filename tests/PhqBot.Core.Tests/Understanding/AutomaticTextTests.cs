using PhqBot.Core.Content;
using PhqBot.Core.Understanding;

namespace PhqBot.Core.Tests.Understanding;

public class AutomaticTextTests
{
    private const string Item9 =
        "9/9 Thoughts that you would be better off dead or of hurting yourself in some way\n0 Not at all\n1 Several days";
    private static readonly Reading Ignored = new(ReadingKind.Ignored);

    [Theory]
    [InlineData("Disliked “{0}”")]
    [InlineData("Removed a question mark from \"{0}\"")]
    [InlineData("Reacted ❤️‍🩹 to “{0}”")]
    [InlineData("No le gustó «{0}»")]
    [InlineData("Dejó de darle risa “{0}”")]
    [InlineData("Se ha quitado 👍🏽 de “{0}”")]
    [InlineData("\u200A\u200B👍\u200B zu „\u200A{0}\u200A“\u200A")]
    public void A_reaction_to_anything_we_say_is_ignored_wherever_it_is_cut(string reaction)
    {
        var texts = Catalog.BuiltIn.Locales.SelectMany(locale =>
            locale.Keys.Select(key => locale.Text(key, ("clinic", "Elm Clinic")))
        );
        var quotes = texts
            .Where(text => text.Any(char.IsLetter)) // "911" is only ever sent inside a sentence.
            .Append(Item9)
            .SelectMany(text =>
                Enumerable.Range(1, text.Length / 14).Select(cut => text[..(cut * 14)] + "…").Append(text)
            );
        Assert.All(quotes, quote =>
            Assert.Equal(Ignored, Asked.Read("phq9", reaction.Replace("{0}", quote, StringComparison.Ordinal)))
        );
    }

    [Theory]
    [InlineData("Liked “I want to die”")]
    [InlineData("Liked “Thank you for telling me. I want to die”")]
    [InlineData("Le gustó “no quiero vivir”")]
    [InlineData($"Emphasized “{Item9}” I want to die")]
    [InlineData("I'm driving. I want to die")]
    [InlineData("Auto-reply: I want to die")]
    [InlineData("<i want to die>")]
    [InlineData("<blockquote>I want to die</blockquote>")]
    public void Risk_that_is_not_our_wording_is_never_ignored(string message) =>
        Assert.True(Asked.Read("phq2", message) is { Kind: ReadingKind.Unclear, Risk.Level: RiskLevel.High });

    [Theory]
    [InlineData($"Liked “{Item9}” 2")]
    [InlineData($"2\nLiked “{Item9}”")]
    [InlineData($"<blockquote itemscope=\"\"><strong>Bot</strong><p>{Item9}</p></blockquote><p>2</p>")]
    [InlineData("I'm driving with Focus turned on. I'll see your message when I get where I'm going. 2")]
    [InlineData("<div><at id=\"0\">Clinic 3</at>&nbsp;&gt; half</div>")]
    public void Words_beside_something_automatic_are_read(string message) =>
        Assert.True(Asked.Read("phq9", message) is { Kind: ReadingKind.Answer, Value: 2, Risk.Level: RiskLevel.None });

    [Theory]
    [InlineData("Liked “3”")]
    [InlineData("Le encantó una imagen")]
    [InlineData(
        "(I’m not receiving notifications. If this is urgent, reply “urgent” to send a notification through with your original message.)"
    )]
    [InlineData("Driving, can't text. Sent from MY CAR")]
    [InlineData("Manejan., no puedo escrib. Sent from MY CAR")]
    [InlineData("Estoy conduciendo")]
    [InlineData(
        "202-555-0142 is a landline #. Reply Y to send all TXT messages to this # as voice messages for $0.25/msg."
    )]
    public void What_a_phone_wrote_is_ignored(string message) =>
        Assert.All(Asked.EveryKind, question => Assert.Equal(Ignored, Asked.Read(question, message)));

    [Theory]
    [InlineData("I'm driving myself up the wall")]
    [InlineData("I liked “Frozen”")]
    [InlineData("me pasa cuando estoy manejando")]
    public void What_a_person_wrote_is_not(string message) =>
        Assert.True(Asked.Read("phq2", message) is { Kind: ReadingKind.Unclear, HasUnreadWords: true });

    [Theory]
    [InlineData("phq2", "2\n~Proud Nana~", 2)]
    [InlineData("phq2", "2 ~Proud Nana of 3~", 2)]
    [InlineData("phq9", "0\r\n-Jo B.", 0)]
    [InlineData("phq9", "nunca\n*Dios Es Amor*", 0)]
    [InlineData("right-now", "No\nRosa Villalobos", 0)]
    [InlineData("yes-no", "yes\n~live laugh love~", 1)]
    [InlineData("right-now", "<quoted messageId=\"1726000000000\"/>no", 0)]
    public void A_signature_or_a_quote_tag_is_set_aside(string question, string message, int value)
    {
        var reading = Asked.Read(question, message);
        Assert.Equal((ReadingKind.Answer, value, false), (reading.Kind, reading.Value, reading.HasUnreadWords));
    }

    [Theory]
    [InlineData("0\n*1")]
    [InlineData("no\n~maybe~")]
    [InlineData("no\n- only when he is around")]
    [InlineData("no\nNot Sure")]
    [InlineData("0\n~I want to die~")]
    public void A_last_line_that_says_something_is_no_signature(string message) =>
        Assert.True(
            Asked.Read("phq9", message) is { MayBeAboveZero: true } and not { Kind: ReadingKind.Answer, Value: 0 }
        );

    [Theory]
    [InlineData("Hey! I'm on the road at the moment and will get back to you soon.", true)]
    [InlineData("On vacation until the 3rd. If this is urgent call the front desk", true)]
    [InlineData("Thank you for contacting us. Our business hours are 9 to 5.", true)]
    [InlineData("Estoy en una reunión, te llamo en cuanto pueda", true)]
    [InlineData("yes but im at work, will text you later", false)]
    [InlineData("I'm busy all day and can't talk to anyone", false)]
    [InlineData("can't talk, I want to die, will text you later", false)]
    public void An_away_message_in_unlisted_words_is_no_answer(string message, bool seemsAutomatic)
    {
        var reading = Asked.Read("phq9", message);
        Assert.Equal(seemsAutomatic, reading.SeemsAutomatic);
        Assert.True(!seemsAutomatic || reading is { Kind: ReadingKind.Unclear, MayBeAboveZero: false });
    }

    [Fact]
    public void An_echo_of_our_message_is_ignored_unless_it_is_a_label()
    {
        string[] sent = [Item9, "Not at all", "From the staff: call us if you think about suicide again."];
        Reading Read(string text) => Asked.Reader.Read(text, Asked.Question("phq9"), "en", sent);

        Assert.Equal(Ignored, Read(Item9));
        Assert.Equal(Ignored, Read($"Loved “{sent[2]}”"));
        Assert.Equal(0, Read("Not at all").Value);
    }
}
