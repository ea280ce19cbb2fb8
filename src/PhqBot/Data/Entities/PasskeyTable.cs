using System.Text.Json;
using Microsoft.AspNetCore.Identity;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace PhqBot.Data.Entities;

/// <summary>
/// ASP.NET Core Identity's passkeys. Its own schema for them would also change the released account tables, and needs a
/// JSON column, which a backup cannot copy between the two databases.
/// </summary>
internal sealed class PasskeyTable : IEntityTypeConfiguration<IdentityUserPasskey<Guid>>
{
    public void Configure(EntityTypeBuilder<IdentityUserPasskey<Guid>> builder)
    {
        builder.ToTable("AspNetUserPasskeys");
        builder.HasKey(passkey => passkey.CredentialId);
        builder.HasOne<StaffMember>().WithMany().HasForeignKey(passkey => passkey.UserId);
        builder
            .Property(passkey => passkey.Data)
            .HasConversion(
                data => JsonSerializer.Serialize(data, JsonSerializerOptions.Web),
                json => JsonSerializer.Deserialize<IdentityPasskeyData>(json, JsonSerializerOptions.Web)!
            );
    }
}
