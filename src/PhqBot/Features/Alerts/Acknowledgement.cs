namespace PhqBot.Features.Alerts;

/// <summary>What came of answering a notice.</summary>
internal enum Acknowledgement
{
    Done,
    AlreadyDone,

    /// <summary>A reason has joined the alert since the notice.</summary>
    Outdated,

    /// <summary>The number is no longer that of anyone who gets notices.</summary>
    NotAllowed,
}
