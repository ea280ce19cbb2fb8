using PhqBot.Common.Settings;

namespace PhqBot.Edges.Checks;

/// <summary>Every check, for <c>phqbot check</c> and the checklist alike. They send no message and change nothing, and one fault does not hide the next.</summary>
internal sealed class Checkup(
    AppSettings settings,
    DatabaseCheck database,
    ClinicChecks clinic,
    ConnectionChecks outside,
    AccessCheck access,
    SignInChecks signIns
)
{
    /// <param name="only">One of <see cref="Subjects"/>, or null for all.</param>
    public async Task<CheckLine[]> RunAsync(string? only = null)
    {
        var (stored, isReadable) = await database.RunAsync();
        (string Subject, Func<Task<(Verdict Verdict, string Detail)>> Run)[] checks =
        [
            (Subjects.Database, () => Task.FromResult(stored)),
            (Subjects.PublicUrl, UnlessDemo(outside.PublicUrlAsync)),
            (Subjects.Twilio, UnlessDemo(outside.TwilioAsync)),
            (Subjects.Mail, UnlessDemo(outside.MailAsync)),
            (Subjects.Teams, UnlessDemo(outside.TeamsAsync)),
            (Subjects.Crisis, () => Task.FromResult(clinic.CrisisResources())),
            (Subjects.OnCall, () => clinic.SomeoneToAlertAsync(isReadable)),
            (Subjects.Clinic, () => clinic.DetailsAsync(isReadable)),
            (Subjects.Website, () => Task.FromResult(clinic.Website())),
            (Subjects.Backup, () => clinic.BackupAsync(isReadable)),
            (Subjects.Access, () => access.RunAsync(isReadable)),
            (Subjects.SingleSignOn, UnlessDemo(signIns.SingleSignOnAsync)),
            (Subjects.Ehr, UnlessDemo(signIns.EhrAsync)),
            (Subjects.Languages, () => Task.FromResult(clinic.Languages())),
        ];
        var lines = await Task.WhenAll(
            checks
                .Where(check => only is null || check.Subject == only)
                .Select(async check =>
                {
                    var (verdict, detail) = await check.Run();
                    return new CheckLine(check.Subject, verdict, detail);
                })
        );
        return only is null ? [.. SetAsideLines(), .. lines] : lines;
    }

    private IEnumerable<CheckLine> SetAsideLines() =>
        settings.SetAside.Faults.Select(fault => new CheckLine(
            Subjects.Settings,
            Verdict.Fix,
            $"Some settings saved in the browser are not in use. {fault}"
        ));

    private Func<Task<(Verdict, string)>> UnlessDemo(Func<Task<(Verdict, string)>> connect) =>
        settings.IsDemo ? () => Task.FromResult((Verdict.NotSetUp, "The demo connects to nothing.")) : connect;
}
