namespace PhqBot.Core.Understanding;

public enum ReadingKind
{
    /// <summary>Safe to record.</summary>
    Answer,

    /// <summary>A guess, to be put to the patient.</summary>
    Confirm,

    /// <summary>To be asked again.</summary>
    Unclear,

    Command,

    /// <summary>A phone's reaction or an automatic reply, which gets no response at all.</summary>
    Ignored,
}

public enum Command
{
    Back,
    Skip,
    Repeat,
    Help,
    Pause,
    Restart,

    /// <summary>Switch to <see cref="Reading.Language"/>.</summary>
    Language,

    /// <summary>A request for a person.</summary>
    Person,

    /// <summary>"Are you a robot?"</summary>
    Robot,

    /// <summary>Go on in the web chat.</summary>
    Web,

    OptOut,

    /// <summary>START, UNSTOP, "continue": opt in, begin or resume.</summary>
    Start,

    /// <summary>Begin <see cref="Reading.Instrument"/>.</summary>
    Instrument,

    /// <summary>"Hi", or "hola" with its <see cref="Reading.Language"/>.</summary>
    Greeting,

    /// <summary>"Thanks" and nothing else.</summary>
    Thanks,
}

/// <summary>What one message means, given the question that was open.</summary>
public sealed record Reading(ReadingKind Kind)
{
    /// <summary>The option answered or guessed. For a yes/no question, 1 is yes and 0 is no.</summary>
    public int? Value { get; init; }

    public Command? Command { get; init; }

    /// <summary>The language asked for, or that of a greeting or a "sí" that belongs to one language alone.</summary>
    public string? Language { get; init; }

    /// <summary>The id of the instrument asked for.</summary>
    public string? Instrument { get; init; }

    /// <summary>
    /// Whatever the kind, the reply is or may be above 0 ("yes", "once", "0 or 3"), or to a yes/no question is or may be a yes.
    /// On the safety item this raises the alert, before any confirmation.
    /// </summary>
    public bool MayBeAboveZero { get; init; }

    /// <summary>The answer was not simply an option's number or label, so it is echoed to the patient.</summary>
    public bool InOwnWords { get; init; }

    /// <summary>Some words were not accounted for, so a person should see the message.</summary>
    public bool HasUnreadWords { get; init; }

    /// <summary>From the words alone, whatever was asked.</summary>
    public Risk Risk { get; init; } = Risk.None;
}
