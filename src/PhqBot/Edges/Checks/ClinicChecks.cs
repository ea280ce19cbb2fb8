using System.Globalization;
using NodaTime.Extensions;
using PhqBot.Common.Settings;
using PhqBot.Core.Content;
using PhqBot.Core.Dialog;
using PhqBot.Features.Alerts;
using PhqBot.Features.Backups;
using PhqBot.Features.Setup;

namespace PhqBot.Edges.Checks;

/// <summary>The checks that need nothing outside: what patients are told, and when, and who hears of a risk.</summary>
/// <param name="parts">For what cannot be built while a setting is wrong.</param>
internal sealed class ClinicChecks(
    AppSettings settings,
    Catalog catalog,
    Database database,
    OnCallRota onCall,
    BackupScheduler backups,
    TimeProvider clock,
    IServiceProvider parts
)
{
    private static readonly string[] ServedByUsResources = ["US", "PR", "GU", "VI", "AS", "MP"];
    private static readonly TimeSpan BackupOverdue = TimeSpan.FromDays(2);

    public async Task<(Verdict, string)> DetailsAsync(bool canReadDatabase)
    {
        var clinic = settings.Clinic;
        if (clinic.TimeZone is null)
        {
            return (
                Verdict.Fix,
                $"Set Clinic:TimeZone. Until then this machine's ({clinic.Zone.Id}) is used, so patients could be texted at night."
            );
        }

        if (canReadDatabase && await ZoneMender.CountLeftOnUtcAsync(database, clinic) is > 0 and var left)
        {
            return (
                Verdict.Fix,
                $"Patients whose time zone is UTC could be texted at night ({left} in all). Move them under Admin, Set-up, Clinic details."
            );
        }

        if (clinic.Name is null)
        {
            return (Verdict.NotSetUp, "Patients see the name PhqBot until Clinic:Name is set.");
        }

        var time = clock
            .GetUtcNow()
            .ToInstant()
            .InZone(clinic.Zone)
            .ToString("dddd h:mm tt", CultureInfo.InvariantCulture);
        var hours = clinic.Hours is null
            ? "Without Clinic:Hours, patients are never told that it is open."
            : $"It is open {clinic.Hours}.";
        return (Verdict.Ok, $"It is {time} at {clinic.Name} ({clinic.Zone.Id}). {hours}");
    }

    public (Verdict, string) CrisisResources()
    {
        try
        {
            var screener = parts.GetRequiredService<Screener>();
            var country = settings.Clinic.Country;
            return
                screener.Policy.CrisisRegion == "us"
                && !ServedByUsResources.Contains(country, StringComparer.OrdinalIgnoreCase)
                ? (
                    Verdict.Fix,
                    $"Patients are given the numbers for the United States, but Clinic:Country is {country}. Set Crisis:Region."
                )
                : (Verdict.Ok, $"Patients read: \"{screener.Crisis(null, "resources")}\"");
        }
        catch (UserException fault)
        {
            return (Verdict.Fix, fault.Message);
        }
    }

    public async Task<(Verdict, string)> SomeoneToAlertAsync(bool canReadDatabase)
    {
        var rota = canReadDatabase ? await database.ReadAsync(onCall.RotaAsync) : [];
        var failing = canReadDatabase
            ? await database.ReadAsync(db =>
                db.FailingDestinations.Where(known => known.Label != BackupScheduler.Label)
                    .OrderBy(known => known.Since)
                    .FirstOrDefaultAsync()
            )
            : null;
        if (failing is not null)
        {
            return (Verdict.Fix, $"The last delivery to {failing.Label} failed. {failing.Problem}");
        }

        if (onCall.AnyoneIsTold)
        {
            var destinations = rota.SelectMany(onCall.DestinationsOf).Concat(onCall.ClinicWide);
            return (Verdict.Ok, string.Join(", ", destinations.Select(destination => destination.Label)));
        }

        var finding = canReadDatabase
            ? "Nobody is told when a patient is at risk."
            : "The settings name nobody, and the on-call list could not be read.";
        return (
            Verdict.Fix,
            $"{finding} Put someone on call in the staff pages, or set Alerts:Email, Alerts:Sms, Alerts:TeamsWorkflowUrl or Alerts:WebhookUrl."
        );
    }

    public (Verdict, string) Website() =>
        settings.WebChat.Origins() is { Length: > 0 } sites
            ? (Verdict.Ok, $"The chat may be shown on {string.Join(", ", sites)}")
            : (Verdict.NotSetUp, "No other site may show the chat.");

    public async Task<(Verdict, string)> BackupAsync(bool canReadDatabase)
    {
        var backup = settings.Backup;
        if (backup.Folder is null)
        {
            return (Verdict.NotSetUp, "No daily backup is made until Backup:Folder is set.");
        }

        if (!Directory.Exists(backup.Folder))
        {
            return (
                Verdict.Fix,
                $"There is no folder {backup.Folder} on this server. Create it, and let the service's account write to it."
            );
        }

        if (canReadDatabase && await backups.ProblemAsync() is { } problem)
        {
            return (Verdict.Fix, problem);
        }

        if (!canReadDatabase || await backups.LastMadeAsync() is not { } made)
        {
            return (Verdict.NotSetUp, $"No backup has been made in {backup.Folder} yet.");
        }

        var last = $"The last backup was made {Notice.Clock(made, settings.Clinic.Zone)}";
        return clock.GetUtcNow() - made > BackupOverdue
            ? (Verdict.Fix, $"{last}. Look at whether the service is running, and at its log.")
            : (Verdict.Ok, $"{last}. Backups are {(backup.Passphrase is null ? "not encrypted" : "encrypted")}.");
    }

    public (Verdict, string) Languages()
    {
        List<string> gaps =
        [
            .. catalog
                .Locales.Where(locale => locale.Untranslated.Count > 0)
                .Select(locale => $"locales/{locale.Language}/texts lacks {string.Join(", ", locale.Untranslated)}."),
        ];
        return gaps.Count == 0
            ? (Verdict.Ok, string.Join(", ", catalog.Locales.Select(locale => locale.Text("language.name"))))
            : (Verdict.NotSetUp, $"Patients read some texts in English until they are added. {string.Join(' ', gaps)}");
    }
}
