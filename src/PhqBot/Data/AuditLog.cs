namespace PhqBot.Data;

internal static class AuditLog
{
    /// <summary>Adds the entry to the same transaction as what it records.</summary>
    public static void Record(
        this ClinicDb db,
        string actor,
        string action,
        DateTimeOffset now,
        Guid? patientId = null,
        Guid? recordId = null
    ) =>
        db.Audit.Add(
            new()
            {
                At = now,
                Actor = actor,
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
        Guid? recordId = null
    ) =>
        database.WriteAsync(db =>
        {
            db.Record(actor, action, now, patientId, recordId);
            return Task.CompletedTask;
        });
}
