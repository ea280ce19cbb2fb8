using PhqBot.Core.Understanding;

namespace PhqBot.Core.Dialog;

/// <summary>A walk-in who is a child. Age ends only a questionnaire: the safety steps come first and never look at it.</summary>
internal static class AgeSteps
{
    private const int AdultAge = 18;

    // A phone is shared, and tomorrow it may be a parent who writes.
    private static readonly TimeSpan StatedAgeLife = TimeSpan.FromDays(1);

    public static bool SaysTheyAreAChild(Turn turn, Reading reading) => AgeIn(turn, reading) < AdultAge;

    /// <summary>Remembers the age that they give, and answers a child who may go on.</summary>
    public static void NoteAge(Turn turn, HeardMessage heard)
    {
        if (AgeIn(turn, heard.Reading) is not { } age)
        {
            return;
        }

        var isNews = age != StatedAge(turn);
        turn.State = turn.State with { StatedAge = age, AgeStatedAt = turn.Circumstances.Now };
        var mayBeAsked = turn.Screener.Policy.AgeLimits.Allows(
            OpenInstrument(turn) ?? turn.Screener.Policy.WalkInInstrument,
            age
        );
        if (isNews && age < AdultAge && mayBeAsked && turn.Crisis is null && IsForTheBot(heard))
        {
            turn.Say(turn.Text("age.child"));
        }
    }

    /// <summary>Whether the message would lead on through a questionnaire that they are too young for.</summary>
    public static bool StandsInTheWay(Turn turn, HeardMessage heard) =>
        turn.State.Stage is not (Stage.RightNow or Stage.Contact)
        && IsForTheBot(heard)
        && heard.Reading.Command is not (Command.Person or Command.Help)
        && IsTooYoung(turn);

    public static bool IsTooYoung(Turn turn) =>
        turn.State.Sitting is { IsCheckIn: false }
        && OpenInstrument(turn) is { } instrument
        && !turn.Screener.Policy.AgeLimits.Allows(instrument, new[] { StatedAge(turn), turn.Circumstances.Age }.Min());

    /// <summary>Ends the sitting, keeping its answers, and says who can help.</summary>
    public static void TurnAway(Turn turn)
    {
        var youngest = turn.Screener.Policy.AgeLimits.YoungestFor(OpenInstrument(turn)!);
        SittingSteps.Close(turn);
        turn.ToInbox(InboxReason.FromAChild);
        turn.Say(turn.Text("age.too-young", ("age", youngest)), OutsideSteps.CallTheClinic(turn), turn.CalmLine());
    }

    /// <summary>The clinic chose whom to invite to a check-in, and a helper's age is not the patient's.</summary>
    private static int? AgeIn(Turn turn, Reading reading) =>
        turn.State.Sitting is { IsCheckIn: true }
        || reading.Writer is Writer.Proxy or Writer.Stranger or Writer.Survivor
            ? null
            : reading.StatedAge;

    private static int? StatedAge(Turn turn) =>
        turn.Circumstances.Now - turn.State.AgeStatedAt < StatedAgeLife ? turn.State.StatedAge : null;

    private static string? OpenInstrument(Turn turn) =>
        turn.State.Screening?.Instrument ?? (turn.State.Sitting?.Remaining is [var next, ..] ? next : null);

    private static bool IsForTheBot(HeardMessage heard) =>
        heard.Route
            is not (
                Route.OptOut
                or Route.OptIn
                or Route.OptedOut
                or Route.NotThePatient
                or Route.Held
                or Route.ForStaff
                or Route.Contact
            );
}
