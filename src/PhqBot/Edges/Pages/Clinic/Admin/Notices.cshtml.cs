using Microsoft.AspNetCore.Mvc;
using PhqBot.Core.Dialog;
using PhqBot.Data.Entities;
using PhqBot.Features.Alerts;
using PhqBot.Features.Outbox;

namespace PhqBot.Edges.Pages.Clinic.Admin;

internal sealed class NoticesModel(OnCallRota onCall, AlertResponder responder, WebhookCarrier webhooks) : StaffPage
{
    public OnCallRota OnCall => onCall;

    public string WebhookSecret => webhooks.Secret;

    public IReadOnlyList<StaffMember> Listed { get; private set; } = [];

    public string Rung
    {
        get
        {
            string[] staff = onCall.RingsStaff ? ["The person whose turn it is, if they get texts"] : [];
            string[] all = [.. staff, .. onCall.ClinicCalls.Select(call => Phone(call.Address))];
            return all.Length == 0 ? "Nobody. Calls need Twilio, and a number to call from." : string.Join("; ", all);
        }
    }

    public bool AnyFailing { get; private set; }

    public Task OnGetAsync() => LoadAsync();

    protected override async Task LoadAsync()
    {
        await using var db = Database.Open();
        Listed = await db
            .Users.Where(member => member.OnCallRank != null && !member.Disabled)
            .OrderBy(member => member.OnCallRank)
            .ThenBy(member => member.Name)
            .ToListAsync();
        AnyFailing = await db.FailingDestinations.AnyAsync();
    }

    public Task<IActionResult> OnPostTestAsync(bool acute) =>
        TryAsync(async () =>
        {
            await Database.ReadAsync(onCall.RotaAsync);
            RefusalException.ThrowIfAny(
                (
                    "",
                    onCall.AnyoneIsTold,
                    "Nobody can be told, so no test was sent. Put someone on call who has e-mail, text or Teams that works."
                )
            );
            var alert = await Database.WriteAsync(db =>
                Task.FromResult(responder.RaiseTest(db, Me.Name, acute ? Priority.Acute : Priority.High))
            );
            return Done(
                "The test alert is on its way. Its timeline shows who is told; it escalates until someone acknowledges it.",
                $"/clinic/alerts/{alert.Id}"
            );
        });

    /// <summary>For a destination that has been removed, and so will never succeed again. One that still fails comes back.</summary>
    public Task<IActionResult> OnPostClearAsync() =>
        ChangeAsync("Cleared. A warning returns if a delivery fails again.", async db =>
        {
            await db.FailingDestinations.ExecuteDeleteAsync();
            db.Record(Me.Name, "Cleared the delivery warnings", Now);
        });
}
