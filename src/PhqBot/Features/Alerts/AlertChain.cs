using PhqBot.Data.Entities;

namespace PhqBot.Features.Alerts;

/// <summary>Whose turn it is to be told of one alert, given how the notices so far have fared.</summary>
/// <param name="regular">Those who are meant to be told, first to last.</param>
/// <param name="reserve">Those who are told only if nobody else can be reached.</param>
/// <param name="notices">Those of the present chain, newest first.</param>
/// <param name="isFresh">Whether a notice's reader is still within their time to answer.</param>
internal sealed class AlertChain(
    IReadOnlyList<StaffMember> regular,
    IReadOnlyList<StaffMember> reserve,
    IEnumerable<AlertNotice> notices,
    Func<AlertNotice, bool> isFresh
)
{
    private readonly List<AlertNotice> _latest =
    [
        .. notices.DistinctBy(notice => (notice.StaffId, notice.Carrier, notice.Address)),
    ];

    public bool HasBegun => _latest.Count > 0;

    /// <summary>Whoever was told longest ago, which takes the chain in order even if the rota changes midway.</summary>
    public StaffMember? Next
    {
        get
        {
            var next = regular.MinBy(LastStepOf);
            var needsReserve = (next is null || WasJustTried(next)) && ReachedNobody;
            return needsReserve ? reserve.MinBy(LastStepOf) ?? next : next;
        }
    }

    /// <summary>The last step failed and someone has not just been tried, so waiting would only lose time.</summary>
    public bool ShouldMoveOn => LastStepFailed && Next is { } next && !WasJustTried(next);

    public IEnumerable<StaffMember> Told => regular.Concat(reserve).Where(member => NoticesTo(member).Any());

    private bool ReachedNobody =>
        HasBegun
        && _latest.Where(notice => reserve.All(member => member.Id != notice.StaffId)).All(notice => notice.HasFailed);

    // One failure is enough: an e-mail that went wakes nobody whose text did not.
    private bool LastStepFailed
    {
        get
        {
            var step = _latest.Max(notice => notice.Step);
            var people = _latest
                .Where(notice => notice.Step == step && notice.StaffId is not null)
                .GroupBy(notice => notice.StaffId)
                .ToList();
            return people.Count == 0 ? ReachedNobody : people.TrueForAll(own => own.Any(notice => notice.HasFailed));
        }
    }

    /// <summary>The notice that this destination last had, if any.</summary>
    public AlertNotice? LatestTo(Destination destination) =>
        _latest.Find(notice => (notice.Carrier, notice.Address) == destination.Key);

    private IEnumerable<AlertNotice> NoticesTo(StaffMember member) =>
        _latest.Where(notice => notice.StaffId == member.Id);

    private int LastStepOf(StaffMember member) => NoticesTo(member).Max(notice => notice.Step) ?? -1;

    private bool WasJustTried(StaffMember member) => NoticesTo(member).Any(isFresh);
}
