namespace PhqBot.Common;

/// <summary>A request that the clinic's rules refuse. It undoes the transaction, and pages and the API show its faults by field.</summary>
/// <param name="faults">By the field's name in the API; the empty name is for a fault of the whole request.</param>
/// <param name="isConflict">The request was well formed, but the records as they stand forbid it.</param>
internal sealed class RefusalException(IReadOnlyDictionary<string, string> faults, bool isConflict = false)
    : Exception(string.Join(' ', faults.Values))
{
    public IReadOnlyDictionary<string, string> Faults => faults;

    public bool IsConflict => isConflict;

    public static RefusalException Of(string field, string fault) =>
        new(new Dictionary<string, string> { [field] = fault });

    public static RefusalException Conflict(string fault, string field = "") =>
        new(new Dictionary<string, string> { [field] = fault }, isConflict: true);

    public static void ThrowIfAny(params (string Field, bool Holds, string Fault)[] rules)
    {
        var faults = rules
            .Where(rule => !rule.Holds)
            .DistinctBy(rule => rule.Field)
            .ToDictionary(rule => rule.Field, rule => rule.Fault);
        if (faults.Count > 0)
        {
            throw new RefusalException(faults);
        }
    }
}
