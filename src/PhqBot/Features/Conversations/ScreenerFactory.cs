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
        var reader = new Reader(catalog);
        try
        {
            return new(catalog, reader, PolicyOf(catalog, settings), archive is null ? null : archive.Find);
        }
        catch (ContentException missing)
        {
            throw NoCrisisResources(missing);
        }
    }

    /// <exception cref="UserException">The settings name an instrument or a region that the data files lack. Nothing has changed.</exception>
    public static void Follow(this Screener screener, AppSettings settings)
    {
        try
        {
            screener.ChangePolicy(PolicyOf(screener.Catalog, settings));
        }
        catch (ContentException missing)
        {
            throw NoCrisisResources(missing);
        }
    }

    /// <summary>From the words alone, for when the open question is not known.</summary>
    public static Priority? PriorityOf(this Screener screener, string? text) =>
        DangerTable.PriorityOf(screener.Reader.Read(text ?? "", new Question.None()).Risk.Dangers);

    public static bool SeesRiskIn(this Screener screener, string? text) => screener.PriorityOf(text) is not null;

    /// <summary>The help that these words call for, when the dialog cannot be the one to give it.</summary>
    public static IEnumerable<Paragraph> HelpFor(this Screener screener, string? text, Locale locale)
    {
        if (screener.PriorityOf(text) == Priority.Acute)
        {
            var emergency = screener.Crisis(locale.Language, "emergency");
            yield return new(locale.Text("safety.call-emergency", ("emergency", emergency)), IsCrisis: true);
        }

        yield return new(screener.Crisis(locale.Language, "resources"), IsCrisis: true);
    }

    private static ClinicPolicy PolicyOf(Catalog catalog, AppSettings settings)
    {
        var walkIn = catalog.FindInstrument(settings.Screening.Instrument)
            ?? throw new UserException(
                $"Screening:Instrument must be one of: {string.Join(", ", catalog.Instruments.Select(known => known.Id))}."
            );
        var ages = settings.Screening.AgeLimits;
        var known = catalog.Instruments.Select(instrument => instrument.Id).ToList();
        if (ages.Instruments.Except(known, StringComparer.OrdinalIgnoreCase).Any())
        {
            throw new UserException($"Screening:YoungestAge can name only: {string.Join(", ", known)}.");
        }

        return new()
        {
            Name = settings.Clinic.DisplayName,
            Phone = settings.Clinic.Phone,
            CrisisRegion = settings.Crisis.Region.ToLowerInvariant(),
            WalkInInstrument = walkIn.Id,
            AskRightNow = settings.Screening.AskRightNow,
            ShowScore = settings.Screening.ShowScore,
            Expiry = settings.Screening.Expiry,
            AgeLimits = ages,
        };
    }

    private static UserException NoCrisisResources(ContentException missing) =>
        new($"Crisis:Region needs crisis resources in every language. {missing.Message}");
}
