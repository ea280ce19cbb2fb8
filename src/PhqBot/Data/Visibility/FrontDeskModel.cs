using System.Linq.Expressions;
using Microsoft.EntityFrameworkCore.Infrastructure;
using PhqBot.Data.Entities;

namespace PhqBot.Data.Visibility;

/// <summary>The tables as the front desk has them: of all that is about a patient or an alert, only invitations and visits.</summary>
internal sealed class FrontDeskModel(ModelCustomizerDependencies dependencies) : RelationalModelCustomizer(dependencies)
{
    private static readonly Type[] Shown = [typeof(CheckIn), typeof(Appointment)];

    public override void Customize(ModelBuilder modelBuilder, DbContext context)
    {
        base.Customize(modelBuilder, context);
        var hidden = modelBuilder
            .Model.GetEntityTypes()
            .Where(table => !Shown.Contains(table.ClrType))
            .Where(table =>
                (table.FindProperty(OwnPatientsModel.PatientId) ?? table.FindProperty(OwnPatientsModel.AlertId))
                    is not null
            );
        foreach (var table in hidden)
        {
            table.SetQueryFilter(Expression.Lambda(Expression.Constant(false), Expression.Parameter(table.ClrType)));
        }
    }
}
