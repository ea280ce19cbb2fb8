using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Filters;
using PhqBot.Core.Content;
using PhqBot.Data.Entities;
using PhqBot.Edges.Checks;
using PhqBot.Edges.Pages.Shared;
using PhqBot.Features.Backups;
using PhqBot.Features.Setup;

namespace PhqBot.Edges.Pages.Clinic.Admin.Setup;

internal sealed class StepModel(
    SettingsEditor editor,
    SettingsStore store,
    Checkup checkup,
    Trials trials,
    ZoneMender zones,
    OnCallEnlister enlister,
    BackupScheduler backups,
    Catalog catalog
) : StaffPage
{
    public const string ZoneKey = "Clinic:TimeZone";

    private Dictionary<string, string?> _saved = [];

    [FromRoute]
    public string? Id { get; set; }

    public SetupStep Step => SetupSteps.All.Single(step => step.Id == Id);

    public SetupStep? Following => SetupSteps.All.SkipWhile(step => step.Id != Id).ElementAtOrDefault(1);

    public CheckLine Line { get; private set; } = null!;

    public IReadOnlyList<(string, string)> Staff { get; private set; } = [];

    /// <summary>Those in the zone that the clinic has chosen.</summary>
    public int PatientsInZone { get; private set; }

    public int PatientsLeftOnUtc { get; private set; }

    public static string RemovalOf(SettingField setting) => $"remove:{setting.Key}";

    public static string RepeatOf(SettingField setting) => $"again:{setting.Key}";

    public override void OnPageHandlerExecuting(PageHandlerExecutingContext context) =>
        context.Result = SetupSteps.All.Any(step => step.Id == Id) ? null : NotFound();

    public bool IsLocked(SettingField setting) => editor.IsLocked(setting.Key);

    public bool IsInUse(SettingField setting) =>
        IsLocked(setting) || _saved.GetValueOrDefault(setting.Key, "false") is not "false";

    public bool HasSavedSecret(SettingField setting) => setting.IsSecret && _saved.ContainsKey(setting.Key);

    public string LockedValueOf(SettingField setting) => setting.Describe(Settings);

    public Field FieldOf(SettingField setting) => setting.ToField(_saved, Settings, catalog);

    public Task OnGetAsync() => LoadAsync();

    public Task<IActionResult> OnPostAsync(bool keepPatients) =>
        ExplainAsync(async () =>
        {
            var before = Settings.Clinic;
            await editor.SaveAsync(ReadForm(), Me.Name);
            var zone = Settings.Clinic.TimeZone;
            if (zone is null || zone == before.Zone.Id || keepPatients)
            {
                return "Saved.";
            }

            return $"Saved. {await MovePatientsAsync([before.Zone.Id])}";
        });

    public Task<IActionResult> OnPostMoveFromUtcAsync() => ExplainAsync(() => MovePatientsAsync(ZoneMender.Utc));

    public Task<IActionResult> OnPostTestMailAsync() => ExplainAsync(() => trials.MailAsync(Me.Email!));

    public Task<IActionResult> OnPostTestTextAsync(string? to) =>
        ExplainAsync(async () =>
        {
            var outcome = await trials.TextAsync(to);
            await AuditAsync("Sent a test text");
            return outcome;
        });

    public Task<IActionResult> OnPostTestWebsiteAsync(string? to) => ExplainAsync(() => trials.WebsiteAsync(to));

    public Task<IActionResult> OnPostBackUpAsync() =>
        ExplainAsync(async () => $"Wrote {await backups.BackUpNowAsync(Me.Name)}");

    public Task<IActionResult> OnPostPutOnCallAsync(Guid? staffId, string? mobile) =>
        ChangeAsync("They are on call. Send a test alert to be sure that it reaches them.", db =>
            enlister.EnlistAsync(db, staffId, mobile, Me.Name)
        );

    protected override async Task LoadAsync()
    {
        var clinic = Settings.Clinic;
        _saved = await store.ReadAsync();
        Line = (await checkup.RunAsync(Step.Subject)).Single();
        PatientsInZone = clinic.TimeZone is null ? 0 : await ZoneMender.CountInAsync(Database, [clinic.TimeZone]);
        PatientsLeftOnUtc = await ZoneMender.CountLeftOnUtcAsync(Database, clinic);
        var members = await Database.ReadAsync(db =>
            db.Users.Where(member => !member.Disabled && member.Role != Role.FrontDesk)
                .OrderBy(member => member.Name)
                .ToListAsync()
        );
        Staff = [("", "Choose someone"), .. members.Select(member => ($"{member.Id}", member.Name))];
    }

    /// <summary>An empty secret keeps the saved one. What was typed is noted, so that a refused form comes back filled in.</summary>
    private Dictionary<string, string?> ReadForm()
    {
        foreach (var key in Step.Fields.Select(setting => setting.Key))
        {
            ModelState.SetModelValue(key, Request.Form[key], Request.Form[key].ToString());
        }

        Dictionary<string, string?> typed = [];
        foreach (var setting in Step.Fields)
        {
            var text = Request.Form[setting.Key].ToString();
            if (setting.IsTypedTwice && Request.Form[RepeatOf(setting)].ToString() != text)
            {
                throw new UserException($"{setting.Key} was not typed the same both times.");
            }

            var value = setting.Read(text, Settings);
            if (value is not null || !setting.IsSecret || Request.Form[RemovalOf(setting)] == "true")
            {
                typed[setting.Key] = value;
            }
        }

        return typed;
    }

    private async Task<string> MovePatientsAsync(IReadOnlyList<string> from)
    {
        var count = await ZoneMender.CountInAsync(Database, from);
        await zones.MoveAllAsync(from, Me.Name);
        return count == 0 ? "" : $"Patients on {from[0]} ({count} in all) are now on {Settings.Clinic.Zone.Id}.";
    }

    /// <summary>Shows what the work returns, or else each of its faults beside the field that it names.</summary>
    private Task<IActionResult> ExplainAsync(Func<Task<string>> work) =>
        TryAsync(async () =>
        {
            try
            {
                return Done(SetupSteps.InWords(await work()));
            }
            catch (UserException refusal)
            {
                var faults = refusal.Message.Split(Environment.NewLine).GroupBy(FieldNamedIn, SetupSteps.InWords);
                throw new RefusalException(faults.ToDictionary(same => same.Key, same => string.Join(' ', same)));
            }
        });

    private string FieldNamedIn(string fault) =>
        SetupSteps.KeysIn(fault).FirstOrDefault(key => Step.Fields.Any(setting => setting.Key == key)) ?? "";
}
