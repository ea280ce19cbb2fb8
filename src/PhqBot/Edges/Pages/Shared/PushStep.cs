namespace PhqBot.Edges.Pages.Shared;

/// <summary>What staff can do about a push.</summary>
internal enum PushStep
{
    Send,

    /// <summary>They looked in the chart for what the EHR never confirmed, and it is there.</summary>
    Found,
    NotFound,
    Stop,
}
