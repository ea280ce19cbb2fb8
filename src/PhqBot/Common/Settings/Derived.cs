namespace PhqBot.Common.Settings;

/// <summary>Something worked out from the settings, and worked out again once they have changed.</summary>
internal sealed class Derived<T>(AppSettings settings, Func<T> derive)
{
    private volatile Held? _held;

    public T Value
    {
        get
        {
            var revision = settings.Revision;
            var held = _held;
            if (held?.Revision != revision)
            {
                held = new(revision, derive());
                _held = held;
            }

            return held.Value;
        }
    }

    private sealed record Held(int Revision, T Value);
}
