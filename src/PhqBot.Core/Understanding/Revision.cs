namespace PhqBot.Core.Understanding;

/// <summary>A message that names an item and speaks of its answer: "question 1 was actually 3".</summary>
/// <param name="Index">The item that it names, counted from 0.</param>
/// <param name="Reading">The rest of the message, read as a reply to that item.</param>
internal sealed record Revision(int Index, Reading Reading);
