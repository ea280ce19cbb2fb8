using System.Security.Cryptography;
using System.Text;
using PhqBot.Common.Settings;
using PhqBot.Data.Entities;

namespace PhqBot.Features.CheckIns;

/// <summary>The link in every e-mail to a patient that stops any more to that address. It never expires.</summary>
internal sealed class EmailOptOut(Signer signer, PublicAddress address, TimeProvider clock)
{
    public const string Actor = "the link in an e-mail";
    private const string Purpose = "stop-email";
    private const int IdBytes = 16;
    private const int DigestBytes = 8;

    /// <summary>They used the link, and nobody has recorded a new consent since.</summary>
    public static bool WasUsedBy(Patient patient) => patient is { EmailConsent: false, EmailConsentBy: Actor };

    public string LinkFor(Patient patient) =>
        address.Of(
            $"/stop-email?language={Uri.EscapeDataString(patient.Language)}&token={signer.Sign(Purpose, PayloadOf(patient))}"
        );

    public bool IsOurs(string? token) => signer.Verify(Purpose, token) is not null;

    /// <summary>Stops them for everyone at the address. It does nothing once the patient has another address.</summary>
    public async Task StopAsync(ClinicDb db, string? token)
    {
        if (
            signer.Verify(Purpose, token) is not { } payload
            || await db.Patients.FindAsync(new Guid(payload.AsSpan(0, IdBytes))) is not { } named
            || !PayloadOf(named).SequenceEqual(payload)
        )
        {
            return;
        }

        var now = clock.GetUtcNow();
        foreach (
            var patient in await db.Patients.Where(any => any.Email == named.Email && any.EmailConsent).ToListAsync()
        )
        {
            patient.SetEmail(patient.Email, consent: false, Actor, now);
            db.Record(Actor, "Stopped e-mail invitations", now, patient.Id);
            await db
                .Outbox.Where(item => item.PatientId == patient.Id && item.StopUrl != null)
                .ExecuteUpdateAsync(set => set.SetProperty(item => item.GiveUpAt, now));
        }
    }

    private static byte[] PayloadOf(Patient patient) =>
        [.. patient.Id.ToByteArray(), .. SHA256.HashData(Encoding.UTF8.GetBytes(patient.Email ?? ""))[..DigestBytes]];
}
