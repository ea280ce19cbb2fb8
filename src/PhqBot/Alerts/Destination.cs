using PhqBot.Outbox;

namespace PhqBot.Alerts;

/// <summary>One place where notices go.</summary>
/// <param name="Label">What staff see on a timeline or in a warning.</param>
/// <param name="FullSummary">Its notices say who the patient is and what they answered.</param>
internal sealed record Destination(Carrier Carrier, string Address, string Label, bool FullSummary = false)
{
    public const string WebhookName = "webhook";
    public const string WorkflowName = "teams-workflow";

    /// <summary>Programs get a request for each alert; people get a flood as one message.</summary>
    public bool IsPerson => Address != WebhookName;
}
