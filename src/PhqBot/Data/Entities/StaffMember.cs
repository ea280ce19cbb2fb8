using Microsoft.AspNetCore.Identity;

namespace PhqBot.Data.Entities;

internal sealed class StaffMember : IdentityUser<Guid>
{
    public required string Name { get; set; }

    public Role Role { get; set; }

    public bool IsClinical => Role != Role.FrontDesk;

    /// <summary>Counts only with <c>Staff:ExportNeedsPermission</c>.</summary>
    public bool MayExport { get; set; }

    public bool Disabled { get; set; }

    /// <summary>Their place in the on-call chain, from 1. Null if they are not on call.</summary>
    public int? OnCallRank { get; set; }

    public bool AlertByEmail { get; set; } = true;

    public string? AlertPhone { get; set; }

    /// <summary>Their linked personal chat with the bot: the conversation's address, and what is needed to write to it.</summary>
    public string? TeamsAddress { get; set; }

    public string? TeamsReference { get; set; }

    public bool FullSummaryByEmail { get; set; }

    public bool FullSummaryInTeams { get; set; }
}
