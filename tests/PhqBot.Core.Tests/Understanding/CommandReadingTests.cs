using System.Text.RegularExpressions;
using PhqBot.Core.Content;
using PhqBot.Core.Understanding;

namespace PhqBot.Core.Tests.Understanding;

public partial class CommandReadingTests
{
    [Theory]
    [InlineData(
        Command.OptOut,
        "STOP|STOPALL|UNSUBSCRIBE|CANCEL|END|QUIT|REVOKE|OPTOUT|opt-out|Stop. Thank you|stop please|2. Stop texting me|I want to unsubscribe|baja|cancelar"
    )]
    [InlineData(Command.Start, "START|unstop|Continue|comenzar|quiero continuar")]
    [InlineData(Command.Back, "BACK|atras|no, go back|can I go back?")]
    [InlineData(Command.Skip, "skip|Omitir|Prefer not to say|prefiero no decirlo")]
    [InlineData(Command.Repeat, "repeat|repetir|what?|¿mande?")]
    [InlineData(Command.Help, "HELP|INFO|AYUDA|help please")]
    [InlineData(Command.Pause, "pause|PAUSA|I'll finish later")]
    [InlineData(Command.Restart, "restart|REINICIAR|Start a new questionnaire|empezar de nuevo")]
    [InlineData(Command.Person, "PERSON|persona|I need to speak with a nurse about my refill")]
    [InlineData(Command.Robot, "is this a bot?|¿Es usted una persona?")]
    [InlineData(
        Command.OptOut,
        "revoke my consent|he checks my phone please dont text me here|its not safe to text me|I no longer wish to receive these|mi esposo revisa mi celular no me escriban aquí|retiro mi consentimiento"
    )]
    [InlineData(
        Command.WhoIsThis,
        "who is this|Sorry, who's this?|how did you get my number|is this a scam?|Buenas tardes, quien habla?|de dónde me escriben"
    )]
    [InlineData(
        Command.WhoSees,
        "who sees this?|wait who is going to read my answers|is this confidential|will my boss find out?|does this go in my chart|quién va a ver esto|¿es confidencial?"
    )]
    [InlineData(
        Command.Meaning,
        "what does that mean|what does fidgety mean?|I don't understand the question|no entiendo|qué quiere decir decaído"
    )]
    [InlineData(
        Command.WhatNext,
        "what happens next?|ok now what|will someone call me|y ahora qué sigue|me van a llamar?"
    )]
    [InlineData(
        Command.Purpose,
        "why am I getting this|do I have to?|how long will this take|how many more|para qué es esto|cuántas preguntas faltan"
    )]
    [InlineData(
        Command.Refill,
        "I need a refill|can you get my lisinopril refilled|necesito resurtir mi medicina|se me acabó la receta"
    )]
    [InlineData(
        Command.Appointment,
        "cancel my appointment|when is my next appt?|something came up and I need to reschedule|quiero cambiar mi cita|a qué hora es mi cita"
    )]
    [InlineData(Command.Web, "WEB")]
    [InlineData(Command.Greeting, "Hi|good morning!|buenas tardes")]
    [InlineData(Command.Thanks, "thank you|muchas gracias")]
    public void A_command_works_whatever_was_asked(Command command, string messages) =>
        Assert.All(
            from message in messages.Split('|')
            from question in Asked.EveryKind
            select (question, message),
            asked => Assert.Equal(command, Asked.Read(asked.question, asked.message).Command)
        );

    [Theory]
    [InlineData(
        "I can't stop worrying|it won't stop|I told him please dont text me|I don't want to revoke my consent|le dije que por favor no me escriba|what's the point|who cares|I don't need a refill|don't stop texting me|I quit my job|para nada|yes|sí|I skip meals|nothing can help|non stop|no pare"
    )]
    public void A_command_word_in_an_ordinary_sentence_is_no_command(string messages) =>
        Assert.All(
            from message in messages.Split('|')
            from question in Asked.EveryKind
            select (question, message),
            asked => Assert.Null(Asked.Read(asked.question, asked.message).Command)
        );

    [Theory]
    [InlineData("Buenas tardes, quien habla?", "es")]
    [InlineData("¿eres un robot?", "es")]
    [InlineData("hola, who sees this?", "en")]
    public void A_question_has_the_language_that_it_was_asked_in(string message, string language) =>
        Assert.True(Asked.Read("yes-no", message) is { HasUnreadWords: false } reading && reading.Language == language);

    [Fact]
    public void A_question_hides_no_answer_beside_it()
    {
        Assert.True(Asked.Read("phq2", "2. I need a refill") is { Value: 2, HasUnreadWords: true });
        Assert.True(Asked.Read("phq9", "yes. who sees this?").MayBeAboveZero);
        Assert.True(Asked.Read("right-now", "yes, what happens now") is { Kind: ReadingKind.Answer, Value: 1 });
    }

    [Fact]
    public void Every_word_that_patients_are_told_to_send_is_understood()
    {
        var told =
            from locale in Catalog.BuiltIn.Locales
            from key in locale.Keys
            from word in CapitalWord().Matches(locale.Text(key))
            select word.Value;

        Assert.All(told.Distinct(), word =>
            Assert.True(Asked.Read("yes-no", word).Kind is ReadingKind.Command or ReadingKind.Answer)
        );
    }

    [Theory]
    [InlineData("ESPAÑOL", "es", null)]
    [InlineData("spanish please", "es", null)]
    [InlineData("no hablo inglés", "es", null)]
    [InlineData("en inglés", "en", null)]
    [InlineData("PHQ", null, "phq-9")]
    [InlineData("start gad-7", null, "gad-7")]
    [InlineData("phq 8", null, "phq-8")]
    public void A_language_or_an_instrument_is_named(string message, string? language, string? instrument)
    {
        var reading = Asked.Read("none", message);
        Assert.Equal(
            (language is null ? Command.Instrument : Command.Language, language, instrument),
            (reading.Command, reading.Language, reading.Instrument)
        );
    }

    [Theory]
    [InlineData("phq2", "Hi, 2", 2)]
    [InlineData("phq2", "buenos días, a veces", 1)]
    [InlineData("yes-no", "ok thanks", 1)]
    public void A_courtesy_beside_an_answer_leaves_it_an_answer(string question, string message, int value) =>
        Assert.Equal(
            (ReadingKind.Answer, value),
            (Asked.Read(question, message).Kind, Asked.Read(question, message).Value)
        );

    [Theory]
    [InlineData("ok", false)]
    [InlineData("👍", false)]
    [InlineData("2", true)]
    [InlineData("my parking ticket was not stamped", true)]
    public void With_nothing_open_words_of_substance_are_left_for_a_person(string message, bool hasUnreadWords) =>
        Assert.Equal(new Reading(ReadingKind.Unclear) { HasUnreadWords = hasUnreadWords }, Asked.Read("none", message));

    [GeneratedRegex(@"\b\p{Lu}{2,}\b")]
    private static partial Regex CapitalWord();
}
