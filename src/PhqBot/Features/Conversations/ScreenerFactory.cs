using PhqBot.Common.Settings;
using PhqBot.Core.Content;
using PhqBot.Core.Dialog;
using PhqBot.Core.Understanding;

namespace PhqBot.Features.Conversations;

/// <summary>The dialog, as a clinic's settings shape it.</summary>
internal static class ScreenerFactory
{
    public static Screener For(Catalog catalog, AppSettings settings, InstrumentArchive? archive)
    {
        var walkIn = catalog.FindInstrument(settings.Screening.Instrument)
            ?? throw new UserException(
                $"Screening:Instrument must be one of: {string.Join(", ", catalog.Instruments.Select(known => known.Id))}."
            );
        var policy = new ClinicPolicy
        {
            Name = settings.Clinic.DisplayName,
            Phone = settings.Clinic.Phone,
            CrisisRegion = settings.Crisis.Region.ToLowerInvariant(),
            WalkInInstrument = walkIn.Id,
            AskRightNow = settings.Screening.AskRightNow,
            ShowScore = settings.Screening.ShowScore,
            Expiry = settings.Screening.Expiry,
        };
        var reader = new Reader(catalog);
        try
        {
            return new(catalog, reader, policy, archive is null ? null : archive.Find);
        }
        catch (ContentException missing)
        {
            throw new UserException($"Crisis:Region needs crisis resources in every language. {missing.Message}");
        }
    }

    /// <summary>From the words alone, for when the open question is not known.</summary>
    public static bool SeesRiskIn(this Screener screener, string? text) =>
        screener.Reader.Read(text ?? "", new Question.None()).Risk.Level != RiskLevel.None;
}
