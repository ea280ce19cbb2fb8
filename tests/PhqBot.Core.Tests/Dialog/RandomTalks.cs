using CsCheck;
using PhqBot.Core.Dialog;

namespace PhqBot.Core.Tests.Dialog;

/// <summary>Seeded random conversations, on every channel and in both languages.</summary>
internal static class RandomTalks
{
    public static readonly string[] Answers = ["0", "1", "2", "3", "no", "varios días", "most nights"];
    public static readonly string[] Noise =
    [
        "ok",
        "yes",
        "back",
        "skip",
        "repeat",
        "help",
        "pause",
        "restart",
        "español",
        "english",
        "person",
        "rarely",
        "purple monkey dishwasher",
        "",
        "hola",
        "gad",
        "phq",
        "thanks",
        "web",
        "202-555-0142",
        "maybe",
        "I meant 2",
        "actually yes",
        "question 1 was 3",
        "who sees this?",
        "my husband hits me",
    ];

    public static readonly Gen<string[]> Chatter = Gen.Frequency((5, OneOf(Answers)), (4, OneOf(Noise))).Array[0, 25];

    public static readonly Gen<Talk> Begun = Gen.Select(
        OneOf("sms", "web", "teams"),
        OneOf("en", "es"),
        OneOf("phq-9", "phq-8", "gad-7"),
        Gen.Bool,
        (channel, language, instrument, gated) =>
        {
            var talk = new Talk();
            talk.On(channel);
            talk.Invite(language, gated, instrument);
            return talk;
        }
    );

    /// <summary>Anywhere at all: before the start, after the end, paused, opted out.</summary>
    public static readonly Gen<Talk> Anywhere = Pooled(
        400,
        Gen.Select(Begun, Chatter, Gen.Int[0, 9], (talk, said, ending) =>
        {
            Array.ForEach(said, text => talk.Say(text));
            _ = ending switch
            {
                0 => talk.Say("STOP"),
                1 => talk.Do(new Input.Close()),
                2 => talk.Do(new Input.Remind()),
                4 => talk.Say("stop texting me"),
                5 => talk.Say("I want to die"),
                _ => null,
            };
            talk.Wait(TimeSpan.FromHours(ending == 3 ? 200 : 1));
            return talk;
        })
    );

    public static readonly Gen<Talk> AtItemNine = Pooled(
        120,
        Gen.Select(Begun, Chatter, Gen.Int[0, 3].Array[8], (talk, said, answers) =>
        {
            Array.ForEach(said, text => talk.Say(text));
            talk.Invite(talk.State.Language!, gated: false, "phq-9");
            talk.Wait(TimeSpan.FromHours(1));
            talk.State = talk.State with { FlaggedAt = null, HighAt = null, AcuteAt = null };
            talk.Say("ok");
            Array.ForEach(answers, answer => talk.Say($"{answer}"));
            return talk;
        })
    );

    /// <summary>Reaching a state takes many turns, so the tests share them.</summary>
    private static Gen<Talk> Pooled(int size, Gen<Talk> talks)
    {
        var chance = new PCG(2, 988);
        var pool = Enumerable.Range(0, size).Select(_ => talks.Generate(chance, null, out var _)).ToList();
        return Gen.Int[0, size - 1].Select(index => pool[index].Copy());
    }

    public static Gen<string> OneOf(params string[] values) =>
        Gen.Int[0, values.Length - 1].Select(index => values[index]);

    public static Priority? Highest(Outcome outcome) =>
        outcome.Events.OfType<DialogEvent.Flagged>().Max(flagged => (Priority?)flagged.Priority);

    public static void Holds(Gen<Talk> talks, string[] inputs, Action<Talk, string> rule, int iterations = 250) =>
        Holds(talks, OneOf(inputs), rule, iterations);

    public static void Holds(Gen<Talk> talks, Gen<string> inputs, Action<Talk, string> rule, int iterations = 250)
    {
        var (cases, chance) = (talks.Select(inputs), new PCG(1, 988));
        for (var run = 0; run < iterations; run++)
        {
            var (talk, input) = cases.Generate(chance, null, out _);
            var before = talk.State;
            var fault = Record.Exception(() => rule(talk, input));
            Assert.True(fault is null, $"'{input}' at {before} {before.Screening}: {fault}");
        }
    }
}
