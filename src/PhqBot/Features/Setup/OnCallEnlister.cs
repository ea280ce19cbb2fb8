using PhqBot.Common.Settings;
using PhqBot.Features.Alerts;

namespace PhqBot.Features.Setup;

/// <summary>Adds someone to the end of the on-call chain, but only if a notice could reach them.</summary>
internal sealed class OnCallEnlister(OnCallRota onCall, AppSettings settings, TimeProvider clock)
{
    /// <param name="mobile">Null keeps the number that they have.</param>
    /// <exception cref="RefusalException">They could not be told.</exception>
    public async Task EnlistAsync(ClinicDb db, Guid? staffId, string? mobile, string actor)
    {
        var member = await db.Users.SingleOrDefaultAsync(known => known.Id == staffId && !known.Disabled)
            ?? throw RefusalException.Of("staffId", "Choose who is to be on call.");
        if (mobile is not null)
        {
            member.AlertPhone = Phones.Parse(mobile, settings.Clinic.Country)
                ?? throw RefusalException.Of("mobile", "Enter a whole phone number with its area code.");
        }

        if (!onCall.DestinationsOf(member).Any())
        {
            throw RefusalException.Of(
                "staffId",
                $"{member.Name} could not be told. Set up e-mail first, or set up texts and give their mobile number."
            );
        }

        member.OnCallRank ??= (await db.Users.MaxAsync(other => other.OnCallRank) ?? 0) + 1;
        member.ConcurrencyStamp = Guid.NewGuid().ToString();
        db.Wake(Signal.RotaChanged);
        db.Record(
            actor,
            $"Put {member.Name} on call{(mobile is null ? "" : ", and set their mobile number")}",
            clock.GetUtcNow()
        );
    }
}
