using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace PhqBot.Data;

internal static class IndexExtensions
{
    /// <summary>An index that leaves out rows where its first column is null: most rows, so most writes skip it.</summary>
    public static IndexBuilder HasIndexWhereSet(this EntityTypeBuilder builder, params string[] columns) =>
        builder.HasIndex(columns).HasFilter($"\"{columns[0]}\" IS NOT NULL");
}
