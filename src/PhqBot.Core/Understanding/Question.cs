using PhqBot.Core.Instruments;

namespace PhqBot.Core.Understanding;

/// <summary>What a message is read against.</summary>
public abstract record Question
{
    private Question() { }

    /// <summary>Nothing is open, or free text is expected: only commands and risk are read.</summary>
    public sealed record None : Question;

    /// <summary>The invitation, or "Did you mean...?". "OK" is a yes.</summary>
    public sealed record YesNo : Question;

    /// <summary>The ASQ's question about thoughts of suicide right now. "OK" is not a yes, and "not right now" is a no.</summary>
    public sealed record RightNow : Question;

    /// <param name="Index">Counted from 0.</param>
    public sealed record Item(Instrument Instrument, int Index) : Question;

    public sealed record Difficulty(Instrument Instrument) : Question;
}
