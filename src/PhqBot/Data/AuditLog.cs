namespace PhqBot.Data;

internal static class AuditLog
{
    private static readonly AsyncLocal<Guid?> SignedIn = new();

    /// <summary>Entries made in the rest of this request are this account's, unless they name another.</summary>
    public static void ActAs(Guid? staffId) => SignedIn.Value = staffId;

    /// <summary>Adds the entry to the same transaction as what it records.</summary>
    public static void Record(
        this ClinicDb db,
        string actor,
        string action,
        DateTimeOffset now,
        Guid? patientId = null,
        Guid? recordId = null,
        Guid? actorId = null
    ) =>
        db.Audit.Add(
            new()
            {
                At = now,
                Actor = actor,
                ActorId = actorId ?? SignedIn.Value,
                Action = action,
                PatientId = patientId,
                RecordId = recordId,
            }
        );

    public static Task RecordAsync(
        this Database database,
        string actor,
        string action,
        DateTimeOffset now,
        Guid? patientId = null,
        Guid? recordId = null,
        Guid? actorId = null
    ) =>
        database.WriteAsync(db =>
        {
            db.Record(actor, action, now, patientId, recordId, actorId);
            return Task.CompletedTask;
        });
}
