namespace PhqBot.Core.Dialog;

public enum ScreeningStatus
{
    InProgress,

    /// <summary>Every item was answered or skipped, or the safety steps ended it.</summary>
    Completed,

    /// <summary>It expired or was restarted. Its answers are kept, with no total.</summary>
    Partial,
}

/// <summary>What came of the ASQ's question about thoughts of suicide right now.</summary>
public enum RightNowAnswer
{
    /// <summary>Asked, and not answered.</summary>
    Silence,
    No,
    Yes,
    Unsure,
    Declined,
}

/// <summary>One instrument as it is being answered.</summary>
/// <param name="Answers">One per item, null where there is none.</param>
public sealed record ScreeningProgress(Guid Id, string Instrument, string Version, IReadOnlyList<int?> Answers)
{
    public ScreeningStatus Status { get; init; }

    /// <summary>The index of the open item; the number of items once they have all been asked.</summary>
    public int Position { get; init; }

    public int? Difficulty { get; init; }

    /// <summary>Null if it was not asked.</summary>
    public RightNowAnswer? RightNow { get; init; }

    /// <summary>The safety item was shown and still has no answer, skip or alert.</summary>
    public bool SafetyItemOwed { get; init; }

    /// <summary>A safety item has raised its alert.</summary>
    public bool SafetyItemRaised { get; init; }

    /// <summary>Which ones. Null in a state stored when an instrument could have only one.</summary>
    public IReadOnlyList<int>? RaisedItems { get; init; }

    /// <summary>Someone said that they were answering for the patient.</summary>
    public bool ByProxy { get; init; }

    /// <summary>The full instrument, if this is its gate.</summary>
    public string? GateOf { get; init; }

    internal bool HasRaised(int index) => SafetyItemRaised && RaisedItems?.Contains(index) != false;

    internal ScreeningProgress Raise(int index) =>
        this with
        {
            SafetyItemRaised = true,
            SafetyItemOwed = SafetyItemOwed && index != Position,
            RaisedItems = [.. (RaisedItems ?? []).Except([index]), index],
        };

    internal ScreeningProgress With(int index, int? answer) =>
        this with
        {
            Answers = [.. Answers.Select((old, at) => at == index ? answer : old)],
        };
}
