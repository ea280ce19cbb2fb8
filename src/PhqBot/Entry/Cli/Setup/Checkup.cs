using PhqBot.Common.Settings;
using PhqBot.Core.Content;
using PhqBot.Edges.Channels;
using PhqBot.Entry.Hosting;
using PhqBot.Features.Alerts;
using PhqBot.Features.Conversations;
using PhqBot.Features.Outbox;

namespace PhqBot.Entry.Cli.Setup;

/// <summary><c>phqbot check</c>. It neither creates nor migrates the database, and one fault does not hide the next.</summary>
internal sealed class Checkup(AppSettings settings, Catalog catalog, Database database, OnCallRota onCall)
{
    private static readonly string[] ServedByUsResources = ["US", "PR", "GU", "VI", "AS", "MP"];

    /// <param name="adjust">For replacing a part, such as the way out to the network.</param>
    public static async Task<CheckLine[]> RunAsync(
        IConfigurationRoot configuration,
        Action<IServiceCollection>? adjust = null
    )
    {
        try
        {
            await using var parts = Build(configuration, adjust);
            var own = parts.Get<Checkup>();
            var outside = parts.Get<ConnectionChecks>();
            var (stored, isReadable) = await own.DatabaseAsync();
            return
            [
                Line("Database", stored),
                .. await Task.WhenAll(
                    LineAsync("Public URL", outside.PublicUrlAsync()),
                    LineAsync("Twilio", outside.TwilioAsync()),
                    LineAsync("Mail", outside.MailAsync()),
                    LineAsync("Teams", outside.TeamsAsync())
                ),
                Line("Crisis resources", own.CrisisResources()),
                Line("Someone to alert", await own.SomeoneToAlertAsync(isReadable)),
            ];
        }
        catch (Exception fault) when (fault is UserException or ContentException)
        {
            return
            [
                .. fault
                    .Message.Split(Environment.NewLine)
                    .Select(problem => new CheckLine(
                        fault is UserException ? "Settings" : "Data files",
                        Verdict.Fix,
                        problem
                    )),
            ];
        }

        static CheckLine Line(string subject, (Verdict Verdict, string Detail) found) =>
            new(subject, found.Verdict, found.Detail);

        static async Task<CheckLine> LineAsync(string subject, Task<(Verdict, string)> finding) =>
            Line(subject, await finding);
    }

    private static WebApplication Build(IConfigurationRoot configuration, Action<IServiceCollection>? adjust)
    {
        var settings = SettingsReader.Read(configuration);
        var builder = WebApplication.CreateEmptyBuilder(
            new() { ContentRootPath = AppContext.BaseDirectory, EnvironmentName = Environments.Production }
        );
        builder.Configuration.AddConfiguration(configuration);
        builder.WebHost.UseKestrelCore();
        var folder = DataFolder.From(configuration);
        builder.Services.AddCommon(folder, settings);
        builder.Services.AddData(folder, settings);
        builder.Services.AddChannels(settings);
        builder.Services.AddOutbox();
        builder.Services.AddSingleton<OnCallRota>().AddSingleton<Checkup>().AddSingleton<ConnectionChecks>();
        adjust?.Invoke(builder.Services);
        return builder.Build();
    }

    private async Task<((Verdict, string) Finding, bool IsReadable)> DatabaseAsync()
    {
        var place = database.SqliteFile ?? "PostgreSQL";
        if (database.SqliteFile is { } file && !File.Exists(file))
        {
            return (
                (
                    Verdict.NotSetUp,
                    $"{file} is made at the first start. If the service has run, use its account and DataDirectory."
                ),
                false
            );
        }

        try
        {
            await using var db = database.Open();
            await db.Database.OpenConnectionAsync();
            if (await db.IsBehindAsync())
            {
                return ((Verdict.Ok, $"{place}. Its tables are brought up to this version at the next start."), false);
            }

            // Never committed: it only shows that writing is allowed.
            await using var trial = await db.Database.BeginTransactionAsync();
            await db.Counters.Where(counter => counter.Name == "").ExecuteDeleteAsync();
            return (
                IsReadableByOthers(database.SqliteFile)
                    ? (Verdict.Fix, $"Other accounts can open {place}. Run chmod 600 on it.")
                    : (Verdict.Ok, place),
                true
            );
        }
        catch (Exception fault) when (fault is UserException || Database.IsOutage(fault))
        {
            return ((Verdict.Fix, fault is UserException ? fault.Message : database.CannotOpen(fault)), false);
        }
    }

    private static bool IsReadableByOthers(string? file) =>
        file is not null
        && !OperatingSystem.IsWindows()
        && (File.GetUnixFileMode(file) & (UnixFileMode.GroupRead | UnixFileMode.OtherRead)) != 0;

    private (Verdict, string) CrisisResources()
    {
        try
        {
            var screener = ScreenerFactory.For(catalog, settings, archive: null);
            return
                screener.Policy.CrisisRegion == "us"
                && !ServedByUsResources.Contains(settings.Clinic.Country, StringComparer.OrdinalIgnoreCase)
                ? (
                    Verdict.Fix,
                    $"Patients are given the numbers for the United States, but Clinic:Country is {settings.Clinic.Country}. Set Crisis:Region."
                )
                : (Verdict.Ok, $"Patients read: \"{screener.Crisis(null, "resources")}\"");
        }
        catch (UserException fault)
        {
            return (Verdict.Fix, fault.Message);
        }
    }

    private async Task<(Verdict, string)> SomeoneToAlertAsync(bool canReadDatabase)
    {
        var rota = canReadDatabase ? await database.ReadAsync(onCall.RotaAsync) : [];
        if (
            canReadDatabase
            && await database.ReadAsync(db =>
                db.FailingDestinations.OrderBy(failing => failing.Since).FirstOrDefaultAsync()
            )
                is { } failing
        )
        {
            return (Verdict.Fix, $"The last delivery to {failing.Label} failed. {failing.Problem}");
        }

        return onCall.AnyoneIsTold
            ? (
                Verdict.Ok,
                string.Join(
                    ", ",
                    rota.SelectMany(onCall.DestinationsOf)
                        .Concat(onCall.ClinicWide)
                        .Select(destination => destination.Label)
                )
            )
            : (
                Verdict.Fix,
                $"{(canReadDatabase ? "Nobody is told when a patient is at risk." : "The settings name nobody, and the on-call list could not be read.")} Put someone on call in the staff pages, or set Alerts:Email, Alerts:Sms, Alerts:TeamsWorkflowUrl or Alerts:WebhookUrl."
            );
    }
}
