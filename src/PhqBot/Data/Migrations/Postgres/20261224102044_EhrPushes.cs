using System;
using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace PhqBot.Data.Migrations.Postgres
{
    /// <inheritdoc />
    public partial class EhrPushes : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.CreateTable(
                name: "EhrPushes",
                columns: table => new
                {
                    ScreeningId = table.Column<Guid>(type: "uuid", nullable: false),
                    TriedAt = table.Column<DateTimeOffset>(type: "timestamp with time zone", nullable: false),
                    SentAt = table.Column<DateTimeOffset>(type: "timestamp with time zone", nullable: true),
                    Problem = table.Column<string>(type: "text", nullable: true),
                    Reason = table.Column<string>(type: "text", nullable: true),
                    Chart = table.Column<string>(type: "text", nullable: true),
                    FiledJson = table.Column<string>(type: "text", nullable: false),
                    Position = table.Column<int>(type: "integer", nullable: false),
                    InDoubt = table.Column<string>(type: "text", nullable: true),
                    InDoubtSince = table.Column<DateTimeOffset>(type: "timestamp with time zone", nullable: true),
                    NeedsLook = table.Column<bool>(type: "boolean", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_EhrPushes", x => x.ScreeningId);
                    table.ForeignKey(
                        name: "FK_EhrPushes_Screenings_ScreeningId",
                        column: x => x.ScreeningId,
                        principalTable: "Screenings",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Cascade);
                });

            migrationBuilder.CreateIndex(
                name: "IX_EhrPushes_TriedAt",
                table: "EhrPushes",
                column: "TriedAt",
                filter: "\"Problem\" IS NOT NULL");
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropTable(
                name: "EhrPushes");
        }
    }
}
