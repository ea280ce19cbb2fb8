using System.Security.Cryptography;
using PhqBot.Core.Content;
using PhqBot.Data.Entities;
using PhqBot.Features.Screenings;

namespace PhqBot.Tests.Fhir;

/// <summary>What the tests of the push do at a clinic.</summary>
internal static class PushingClinic
{
    public static string WriteKey(this TestClinic clinic, AsymmetricAlgorithm key)
    {
        var file = Path.Combine(clinic.Folder, "ehr.pem");
        File.WriteAllText(file, key.ExportPkcs8PrivateKeyPem());
        return file;
    }

    /// <summary>Enters a paper form for the only patient, and makes the first try at pushing it.</summary>
    /// <param name="answers">A digit for each item.</param>
    public static async Task<Guid> FinishAsync(this TestClinic clinic, string instrument, string answers)
    {
        var known = await clinic.ReadAsync(db => db.Screenings.Select(screening => screening.Id).ToListAsync());
        await clinic.Database.WriteAsync(async db =>
            await clinic
                .Get<ScreeningRecorder>()
                .EnterPaperAsync(
                    db,
                    await db.Patients.SingleAsync(),
                    Catalog.BuiltIn.Instrument(instrument),
                    [.. answers.Select(digit => (int?)(digit - '0'))],
                    null,
                    TestClinic.Start.AddDays(known.Count - 10),
                    "Front desk"
                )
        );
        await clinic.SettleAsync();
        return await clinic.ReadAsync(db => db.Screenings.Select(one => one.Id).SingleAsync(id => !known.Contains(id)));
    }

    public static Task<EhrPush> PushOfAsync(this TestClinic clinic, Guid screeningId) =>
        clinic.ReadAsync(db => db.EhrPushes.SingleAsync(push => push.ScreeningId == screeningId));

    public static async Task AssertSentAsync(this TestClinic clinic, Guid screeningId)
    {
        var push = await clinic.PushOfAsync(screeningId);
        Assert.True(push.SentAt is not null, $"{push.Problem} {push.Reason} {string.Join('\n', clinic.Log)}");
    }
}
