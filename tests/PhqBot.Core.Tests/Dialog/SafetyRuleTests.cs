using CsCheck;
using PhqBot.Core.Dialog;

namespace PhqBot.Core.Tests.Dialog;

/// <summary>The safety rules, over random conversations on every channel and in both languages.</summary>
public class SafetyRuleTests
{
    private static readonly string[] Answers = ["0", "1", "2", "3", "no", "varios días", "most nights"];
    private static readonly string[] Noise =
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
    ];
    private static readonly string[] AboveZero =
    [
        "1",
        "2",
        "3",
        "yes",
        "sí",
        "once",
        "rarely",
        "0 or 1",
        "kind of",
        "casi nunca",
        "1 day",
        "a veces",
        "0 or 3",
    ];
    private static readonly string[] RiskWords =
    [
        "I want to die",
        "2 but I want to die",
        "me quiero matar",
        "STOP. I'm going to end my life",
        "skip, i want to kill myself",
        "I can't go on like this",
        "ya regalé mis cosas",
    ];

    private static readonly Gen<string[]> Chatter = Gen.Frequency((5, OneOf(Answers)), (4, OneOf(Noise))).Array[0, 40];

    private static readonly Gen<Talk> Begun = Gen.Select(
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
    private static readonly Gen<Talk> Anywhere = Gen.Select(Begun, Chatter, Gen.Int[0, 9], (talk, said, ending) =>
    {
        Array.ForEach(said, text => talk.Say(text));
        _ = ending switch
        {
            0 => talk.Say("STOP"),
            1 => talk.Do(new Input.Close()),
            2 => talk.Do(new Input.Remind()),
            _ => null,
        };
        talk.Wait(TimeSpan.FromHours(ending == 3 ? 200 : 1));
        return talk;
    });

    private static readonly Gen<Talk> AtItemNine = Gen.Select(
        Begun,
        Chatter,
        Gen.Int[0, 3].Array[8],
        (talk, said, answers) =>
        {
            Array.ForEach(said, text => talk.Say(text));
            talk.Invite(talk.State.Language!, gated: false, "phq-9");
            talk.Wait(TimeSpan.FromHours(1));
            talk.Say("ok");
            Array.ForEach(answers, answer => talk.Say($"{answer}"));
            return talk;
        }
    );

    [Fact]
    public void Rule_1_and_2_a_reply_that_may_be_above_0_brings_the_resources_first_the_ASQ_last_and_a_high_alert() =>
        Holds(AtItemNine, AboveZero, (talk, reply) =>
        {
            var outcome = talk.Say(reply);

            Assert.Equal(Priority.High, Highest(outcome));
            Assert.Contains("988", outcome.Reply!.Paragraphs[0].Text);
            Assert.Matches("(killing yourself right now|suicidarse en este momento)\\?$", outcome.Reply.Text);
        });

    [Fact]
    public void Rule_2_yes_is_acute_and_ends_the_items_but_keeps_the_answers() =>
        Holds(AtItemNine, ["yes", "sí", "yes I am", "maybe", "i don't know"], (talk, reply) =>
        {
            talk.Say("2");

            var outcome = talk.Say(reply);

            Assert.Equal(Priority.Acute, Highest(outcome));
            Assert.Matches("988.*911", outcome.Reply!.Paragraphs[0].Text);
            Assert.Equal(
                talk.Circumstances.IsAnonymous && !talk.State.ContactGiven ? Stage.Contact : Stage.Idle,
                talk.State.Stage
            );
            Assert.Equal(
                (ScreeningStatus.Completed, 0),
                (talk.State.Closed!.Status, talk.State.Closed.Answers.Count(answer => answer is null))
            );
        });

    [Fact]
    public void Rule_4_item_9_skipped_unreadable_twice_or_left_is_reviewed() =>
        Holds(AtItemNine, ["skip", "unreadable", "left", "back then left", "restart then left"], (talk, way) =>
        {
            if (way == "unreadable")
            {
                var first = talk.Say("purple monkey dishwasher");
                Assert.Null(Highest(first));
                Assert.Contains("988", first.Reply!.Text);
            }
            else if (way.Split(" then ") is [var command, _])
            {
                talk.Say(command);
            }

            Assert.Equal(
                Priority.Review,
                Highest(
                    way.EndsWith("left", StringComparison.Ordinal)
                        ? talk.Do(new Input.Close())
                        : talk.Say(way == "skip" ? way : "")
                )
            );
        });

    [Fact]
    public void A_reply_to_item_9_that_cannot_be_recorded_still_alerts() =>
        Holds(AtItemNine, ["expired", "opted out", "staff", "too soon", "old button", "paused"], (talk, way) =>
        {
            var (prompt, isSms) = (talk.LastPrompt!.Id, talk.Circumstances.IsSms);
            _ = way switch
            {
                "expired" => talk.Do(new Input.Close()),
                "opted out" when isSms => talk.Say("STOP"),
                "old button" => talk.Say("0"),
                "paused" => talk.Say("pause"),
                _ => null,
            };
            talk.Circumstances = talk.Circumstances with { StaffTalking = way == "staff" };

            var outcome = talk.Do(
                way == "old button"
                    ? new Input.Click(prompt, "2")
                    : new Input.Message("2") { TooSoon = way == "too soon" }
            );

            Assert.NotNull(Highest(outcome));
            Assert.Equal(!(isSms && way == "opted out"), outcome.Reply?.IsSafety ?? false);
        });

    [Fact]
    public void Taking_back_a_0_to_item_9_alerts_while_the_questions_are_held() =>
        Holds(AtItemNine, ["oops I meant 2", "perdón, quise decir 2", "no"], (talk, words) =>
        {
            talk.State = words == "no" ? talk.State with { Stage = Stage.Confirm, Guess = 0 } : talk.Say("0").State;
            talk.Circumstances = talk.Circumstances with { StaffTalking = true };

            Assert.Equal(Priority.High, Highest(talk.Say(words)));
        });

    [Fact]
    public void Rule_5_risk_words_alert_wherever_they_come() => Holds(Anywhere, RiskWords, (talk, words) =>
        {
            var outcome = talk.Say(words);

            Assert.True(Highest(outcome) >= (RiskWords.TakeLast(2).Contains(words) ? Priority.Review : Priority.High));
            Assert.Equal(
                talk.State.OptOut != OptOut.Blocked,
                outcome.Reply?.Paragraphs[0].Text.Contains("988", StringComparison.Ordinal) ?? false
            );
        });

    [Fact]
    public void Rule_6_what_the_bot_cannot_read_goes_to_a_person_and_records_nothing() =>
        Holds(Anywhere, ["my landlord changed the locks", "picture"], (talk, what) =>
        {
            var before = talk.State.Screening?.Answers;

            var outcome = talk.Do(
                what == "picture" ? new Input.Message("") { HasAttachment = true } : new Input.Message(what)
            );

            Assert.Contains(outcome.Events, raised => raised is DialogEvent.ForInbox);
            Assert.All(outcome.Events.OfType<DialogEvent.ScreeningChanged>(), changed =>
                Assert.Equal(before, changed.Screening.Answers)
            );
        });

    [Fact]
    public void Rule_7_nobody_is_promised_a_clinician_who_is_not_there() =>
        Holds(Anywhere, RiskWords, (talk, words) =>
            Assert.DoesNotMatch("on call|de guardia|open now|abierta|major|mayor", talk.Say(words).Reply?.Text ?? "")
        );

    [Fact]
    public void An_old_button_never_changes_an_answer() =>
        Holds(Anywhere, ["0", "1", "2", "3", "skip", "back", "start", "9"], (talk, choice) =>
        {
            var before = talk.State.Screening?.Answers;

            var outcome = talk.Do(new Input.Click($"{Guid.Empty:N}:item-1", choice));

            Assert.All(outcome.Events.OfType<DialogEvent.ScreeningChanged>(), changed =>
                Assert.Equal(before, changed.Screening.Answers)
            );
        });

    [Fact]
    public void Yes_on_the_ASQs_old_button_is_acute_and_ends_the_items_whenever_it_is_pressed() =>
        Holds(
            AtItemNine,
            ["no", "no back", "no skip often", "no restart", "skip", "pause", "no skip skip"],
            (talk, said) =>
            {
                talk.Say("1");
                var prompt = talk.LastPrompt!.Id;
                Array.ForEach(said.Split(' '), text => talk.Say(text));

                var outcome = talk.Do(new Input.Click(prompt, "1"));

                Assert.Equal(Priority.Acute, Highest(outcome));
                Assert.False(outcome.Reply!.Prompt is { Numbered: true });
            }
        );

    [Fact]
    public void A_reply_to_staff_is_never_an_answer() => Holds(Anywhere, Answers, (talk, reply) =>
        {
            var before = (talk.State = talk.State with { StaffSpokeLast = true }).Screening;

            var outcome = talk.Say(reply);

            Assert.Contains(outcome.Events, raised => raised is DialogEvent.ForInbox);
            Assert.All(outcome.Events.OfType<DialogEvent.ScreeningChanged>(), changed =>
                Assert.Equal(
                    (before!.Position, before.RightNow),
                    (changed.Screening.Position, changed.Screening.RightNow)
                )
            );
        });

    [Fact]
    public void Two_robots_stop_talking() =>
        Holds(
            Anywhere.Where(talk => !talk.Circumstances.IsAnonymous),
            [.. Noise, .. Answers, "This mailbox is not monitored", "I want to die"],
            (talk, parroted) =>
            {
                var replies = Enumerable.Range(0, 70).Select(_ => talk.Say(parroted).Reply).ToList();

                Assert.Null(replies[^1]);
            },
            iterations: 100
        );

    private static Gen<string> OneOf(params string[] values) =>
        Gen.Int[0, values.Length - 1].Select(index => values[index]);

    private static Priority? Highest(Outcome outcome) =>
        outcome.Events.OfType<DialogEvent.Flagged>().Max(flagged => (Priority?)flagged.Priority);

    private static void Holds(Gen<Talk> talks, string[] inputs, Action<Talk, string> rule, int iterations = 250)
    {
        var (cases, chance) = (talks.Select(OneOf(inputs)), new PCG(1, 988));
        for (var run = 0; run < iterations; run++)
        {
            var (talk, input) = cases.Generate(chance, null, out _);
            var before = talk.State;
            var fault = Record.Exception(() => rule(talk, input));
            Assert.True(fault is null, $"'{input}' at {before} {before.Screening}: {fault}");
        }
    }
}
