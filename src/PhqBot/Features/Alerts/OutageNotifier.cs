using PhqBot.Features.Outbox;

namespace PhqBot.Features.Alerts;

/// <summary>Tells the clinic that storage is down. It cannot use the outbox, so it sends at once, to whoever it last knew of.</summary>
internal sealed class OutageNotifier(
    OnCallRota onCall,
    NoticeRenderer notices,
    CarrierGateway carriers,
    TimeProvider clock
)
{
    private const string Subject = "PhqBot: patients' messages are not being stored";
    private const string Text =
        Subject
        + ". Someone may be at risk with no alert. They are being given the crisis resources. Check the database and the disk now.";
    private static readonly TimeSpan Interval = TimeSpan.FromMinutes(5);
    private DateTimeOffset _last;

    public IReadOnlyList<Destination> LastKnownRota { get; set; } = [];

    public void Notify()
    {
        var now = clock.GetUtcNow();
        if (now - _last < Interval)
        {
            return;
        }

        _last = now;
        foreach (var destination in onCall.ClinicWide.Concat(LastKnownRota).DistinctBy(known => known.Address))
        {
            _ = Task.Run(() =>
                carriers.InsistAsync(
                    destination.Carrier,
                    new(Guid.NewGuid(), destination.Address, Subject, notices.Plain(destination, "storage.down", Text))
                )
            );
        }
    }
}
