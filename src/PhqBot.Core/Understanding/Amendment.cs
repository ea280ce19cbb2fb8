namespace PhqBot.Core.Understanding;

/// <summary>Whether a message opens by taking something back.</summary>
internal enum Amendment
{
    None,

    /// <summary>"Actually" or "sorry", which may only be throat-clearing.</summary>
    Possible,

    /// <summary>"I meant", "oops".</summary>
    Certain,
}
