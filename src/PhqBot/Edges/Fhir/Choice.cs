using PhqBot.Core.Instruments;

namespace PhqBot.Edges.Fhir;

/// <param name="Points">Null for an answer that is no part of a total.</param>
internal sealed record Choice(Term Code, Wording Text, int? Points);
