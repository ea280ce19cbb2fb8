using System.Linq.Expressions;
using System.Reflection;
using Microsoft.EntityFrameworkCore.Infrastructure;
using PhqBot.Data.Entities;

namespace PhqBot.Data.Visibility;

/// <summary>The tables without other clinicians' patients. Any table with a <c>PatientId</c> or an <c>AlertId</c> is covered, so a new one needs nothing.</summary>
internal sealed class OwnPatientsModel(ModelCustomizerDependencies dependencies)
    : RelationalModelCustomizer(dependencies)
{
    public const string PatientId = nameof(Alert.PatientId);
    public const string AlertId = nameof(AlertEvent.AlertId);

    public override void Customize(ModelBuilder modelBuilder, DbContext context)
    {
        base.Customize(modelBuilder, context);
        var db = (ClinicDb)context;
        foreach (var table in modelBuilder.Model.GetEntityTypes())
        {
            if (table.FindProperty(PatientId) is not null)
            {
                table.SetQueryFilter(FilterFor(table.ClrType, nameof(OfVisiblePatient), db));
            }
            else if (table.FindProperty(AlertId) is not null)
            {
                table.SetQueryFilter(FilterFor(table.ClrType, nameof(OfVisibleAlert), db));
            }
        }

        modelBuilder
            .Entity<Patient>()
            .HasQueryFilter(patient =>
                patient.ClinicianId == db.Viewer!.StaffId || db.Viewer!.OtherPatients.Contains(patient.Id)
            );

        // A shared phone is one conversation, in which each message has its own patient.
        modelBuilder
            .Entity<Conversation>()
            .HasQueryFilter(conversation =>
                conversation.PatientId == null
                || db.Patients.Any(patient => patient.Id == conversation.PatientId)
                || db.Patients.Any(patient => patient.Phone == conversation.Address)
            );
        modelBuilder
            .Entity<Message>()
            .HasQueryFilter(message =>
                message.PatientId == null
                    ? db.Conversations.Any(conversation => conversation.Id == message.ConversationId)
                    : db.Patients.Any(patient => patient.Id == message.PatientId)
            );
    }

    private static LambdaExpression FilterFor(Type row, string method, ClinicDb db) =>
        (LambdaExpression)
            typeof(OwnPatientsModel)
                .GetMethod(method, BindingFlags.NonPublic | BindingFlags.Static)!
                .MakeGenericMethod(row)
                .Invoke(null, [db])!;

    /// <summary>What belongs to no patient is every clinician's.</summary>
    private static Expression<Func<T, bool>> OfVisiblePatient<T>(ClinicDb db)
        where T : class =>
        row =>
            EF.Property<Guid?>(row, PatientId) == null
            || db.Patients.Any(patient => patient.Id == EF.Property<Guid?>(row, PatientId));

    private static Expression<Func<T, bool>> OfVisibleAlert<T>(ClinicDb db)
        where T : class => row => db.Alerts.Any(alert => alert.Id == EF.Property<Guid?>(row, AlertId));
}
