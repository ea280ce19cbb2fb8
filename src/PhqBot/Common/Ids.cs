namespace PhqBot.Common;

internal static class Ids
{
    private static long _last;

    /// <summary>A version 7 UUID that sorts after every earlier one from this process, so that "oldest first" is the order of the key.</summary>
    public static Guid New()
    {
        // Milliseconds in the top 48 bits, then a 12-bit count for ids made in the same one.
        long stamp,
            last;
        do
        {
            last = Volatile.Read(ref _last);
            stamp = Math.Max(last + 1, DateTimeOffset.UtcNow.ToUnixTimeMilliseconds() << 12);
        } while (Interlocked.CompareExchange(ref _last, stamp, last) != last);

        Span<byte> bytes = stackalloc byte[16];
        Guid.CreateVersion7(DateTimeOffset.FromUnixTimeMilliseconds(stamp >> 12))
            .TryWriteBytes(bytes, bigEndian: true, out _);
        bytes[6] = (byte)(0x70 | ((stamp >> 8) & 0x0F));
        bytes[7] = (byte)stamp;
        return new Guid(bytes, bigEndian: true);
    }
}
