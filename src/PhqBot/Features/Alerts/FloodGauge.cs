namespace PhqBot.Features.Alerts;

/// <summary>Says when one destination is being sent more notices than a person could read. Each server counts its own.</summary>
internal sealed class FloodGauge
{
    private const int MostInAMinute = 5;
    private readonly Dictionary<string, Queue<DateTimeOffset>> _recent = [];

    public void Count(string lane, DateTimeOffset now)
    {
        var times = _recent[lane] = _recent.GetValueOrDefault(lane) ?? new();
        times.Enqueue(now);
        if (times.Count > MostInAMinute + 1)
        {
            times.Dequeue();
        }
    }

    public bool IsFlooded(string lane, DateTimeOffset now) =>
        _recent.TryGetValue(lane, out var times) && times.Count > MostInAMinute && times.Peek() > now.AddMinutes(-1);
}
