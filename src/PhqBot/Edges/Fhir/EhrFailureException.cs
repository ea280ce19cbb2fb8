using PhqBot.Features.Outbox;

namespace PhqBot.Edges.Fhir;

/// <summary>Ends one try at a push.</summary>
internal sealed class EhrFailureException(Attempt attempt) : Exception(attempt.Problem)
{
    public Attempt Attempt => attempt;
}
