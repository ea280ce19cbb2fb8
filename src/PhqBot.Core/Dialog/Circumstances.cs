namespace PhqBot.Core.Dialog;

/// <summary>Who at the clinic could see an alert just now, which is all that the patient is promised.</summary>
public enum Cover
{
    Unknown,
    Open,
    OnCall,
    Closed,
}

/// <summary>The clinic's choices that shape every conversation.</summary>
public sealed record ClinicPolicy
{
    public required string Name { get; init; }

    public string? Phone { get; init; }

    /// <summary>Which entry of <c>crisis.yaml</c> to show.</summary>
    public string CrisisRegion { get; init; } = "us";

    public string WalkInInstrument { get; init; } = "phq-9";

    public bool AskRightNow { get; init; } = true;

    public bool ShowScore { get; init; } = true;

    public TimeSpan Expiry { get; init; } = TimeSpan.FromDays(4);

    /// <summary>Holds for walk-ins. Whom to invite is the host's to decide.</summary>
    public AgeLimits AgeLimits { get; init; } = AgeLimits.None;
}

/// <summary>All that one turn needs from the outside, so that the dialog itself has no clock and no chance in it.</summary>
/// <param name="NewId">Used if this turn begins a sitting or a screening.</param>
public sealed record Circumstances(DateTimeOffset Now, Guid NewId)
{
    /// <summary>Short wording, no buttons, and opting out.</summary>
    public bool IsSms { get; init; }

    /// <summary>The clinic has no way to reach this person.</summary>
    public bool IsAnonymous { get; init; }

    /// <summary>From the patient's record or the client, for a conversation with no language yet.</summary>
    public string? LanguageHint { get; init; }

    /// <summary>From the patient's record, if it has a date of birth.</summary>
    public int? Age { get; init; }

    public Cover Cover { get; init; }

    public bool WalkInsAllowed { get; init; } = true;

    /// <summary>No question or score may be sent here, only a link to the web chat.</summary>
    public bool LinkOnly { get; init; }

    /// <summary>Staff are talking, so the bot holds its questions.</summary>
    public bool StaffTalking { get; init; }

    /// <summary>The message is an edit, or is being read late. It is checked for risk and shown to staff, but is never an answer.</summary>
    public bool IsOutOfTurn { get; init; }

    /// <summary>Left null, an alert that this conversation raised is taken to be unresolved for a day.</summary>
    public RiskHistory? History { get; init; }

    /// <summary>The web chat's address for a sitting; null where there is no such link.</summary>
    public Func<Guid, string>? LinkTo { get; init; }

    internal bool TakesAnswers => !StaffTalking && !IsOutOfTurn;
}
