using PhqBot.Common.Settings;
using PhqBot.Data.Entities;

namespace PhqBot.Features.Alerts;

/// <summary>One place where notices go.</summary>
/// <param name="Label">What staff see on a timeline or in a warning.</param>
/// <param name="FullSummary">Its notices say who the patient is and what they answered.</param>
internal sealed record Destination(Carrier Carrier, string Address, string Label, bool FullSummary = false)
{
    /// <summary>Null for a destination in the settings.</summary>
    public Guid? StaffId { get; init; }

    /// <summary>One number can be both texted and rung.</summary>
    public (Carrier, string) Key => (Carrier, Address);

    /// <summary>Programs get a request for each alert; people get a flood as one message.</summary>
    public bool IsPerson => Address != WebhookNames.Alerts;
}
