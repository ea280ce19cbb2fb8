using PhqBot.Core.Instruments;

namespace PhqBot.Edges.Fhir;

/// <param name="Key">Its <c>linkId</c>, and the end of its Observation's id.</param>
internal sealed record Question(string Key, Term Code, Wording Text, IReadOnlyList<Choice> Choices)
{
    /// <summary>The places in <see cref="Choices"/> as the form prints them, if in another order.</summary>
    public IReadOnlyList<int>? Order { get; init; }

    public IEnumerable<Choice> Printed => Order?.Select(place => Choices[place]) ?? Choices;
}
