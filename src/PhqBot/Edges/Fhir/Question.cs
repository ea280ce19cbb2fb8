using PhqBot.Core.Instruments;

namespace PhqBot.Edges.Fhir;

/// <param name="Key">Its <c>linkId</c>, and the end of its Observation's id.</param>
internal sealed record Question(string Key, Term Code, Wording Text, IReadOnlyList<Choice> Choices);
